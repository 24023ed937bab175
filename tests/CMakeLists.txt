find_package(Catch2 REQUIRED)
find_package(Python3 REQUIRED)
find_package(OpenGL REQUIRED)
include(Catch)

set(PHONGLAB_SAMPLES ${PROJECT_SOURCE_DIR}/../shared/samples CACHE PATH
    "Other people's models to test with; those tests skip without them")

# A target of their own keeps the references out of the batches that see the library's insides.
add_library(phonglab_reference STATIC reference/effects.cpp reference/fixed_function.cpp reference/geometry.cpp
            reference/lights.cpp reference/ray_caster.cpp reference/reflection.cpp reference/textures.cpp)
target_include_directories(phonglab_reference PRIVATE .)
target_link_libraries(phonglab_reference PRIVATE phonglab OpenGL::OpenGL)
phonglab_own_code(phonglab_reference)

file(GLOB sources CONFIGURE_DEPENDS support/*.cpp scene/*.cpp mesh/*.cpp lighting/*.cpp io/*.cpp render/*.cpp glsl/*.cpp lab/*.cpp
     editor/*.cpp window/*.cpp reference/proof_*.cpp reference/*_test.cpp)
add_executable(phonglab_tests ${sources})
target_include_directories(phonglab_tests PRIVATE .)
target_link_libraries(phonglab_tests PRIVATE phonglab_reference phonglab_window phonglab_headless Catch2::Catch2 nlohmann_json::nlohmann_json OpenGL::OpenGL ZLIB::ZLIB)
target_link_libraries(phonglab_tests PRIVATE draco::draco meshoptimizer::meshoptimizer)  # to write compressed glTF
target_compile_definitions(phonglab_tests PRIVATE SOURCE_FOLDER="${PROJECT_SOURCE_DIR}" SAMPLES_FOLDER="${PHONGLAB_SAMPLES}")
phonglab_own_code(phonglab_tests)
if(NOT MSVC)
  target_compile_options(phonglab_tests PRIVATE -O1 -Wno-conversion)
  target_compile_options(phonglab_reference PRIVATE -O1 -Wno-conversion)
endif()
set_source_files_properties(support/main.cpp reference/fixed_function.cpp io/gltf_files.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
catch_discover_tests(phonglab_tests DISCOVERY_MODE PRE_TEST PROPERTIES SKIP_REGULAR_EXPRESSION "test skipped:")

# The lighting tests again, on Mesa's other two drivers that need no GPU. zink takes a Vulkan device
# that is no GPU only if it is told to.
foreach(driver softpipe zink)
  add_test(NAME "the lighting is right on ${driver}"
           COMMAND phonglab_tests "-#"
                   "[#lighting_test],[#effects_test],[#clip_control_test],[drivers],*endless loop*")
  set_tests_properties("the lighting is right on ${driver}" PROPERTIES ENVIRONMENT
    "GALLIUM_DRIVER=${driver};LIBGL_ALWAYS_SOFTWARE=1;XDG_RUNTIME_DIR=${CMAKE_CURRENT_BINARY_DIR}")
endforeach()

# These drive the built programs from outside, one ctest test to a class.
file(GLOB scripts CONFIGURE_DEPENDS app/*_test.py packaging/*_test.py)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${scripts})
foreach(script IN LISTS scripts)
  file(STRINGS ${script} classes REGEX "^class ")
  list(TRANSFORM classes REPLACE "^class ([A-Za-z]+).*" "\\1")
  foreach(class IN LISTS classes)
    add_test(NAME ${class} COMMAND Python3::Interpreter -B ${script} ${class})
    set_tests_properties(${class} PROPERTIES ENVIRONMENT
      "PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/support;PHONGLAB_BUILD=${PROJECT_BINARY_DIR}")
  endforeach()
endforeach()

# The examples are built here for the compiler and the linter, and again from outside by the tests.
set(EXPORTED ${CMAKE_CURRENT_BINARY_DIR}/exported CACHE PATH "" FORCE)
add_subdirectory(../examples/glfw glfw)
add_subdirectory(../examples/engine engine)
add_custom_command(OUTPUT ${EXPORTED}/lighting.hpp DEPENDS phonglab_program
  COMMAND phonglab_program export torus --row-major --set lights.1.enabled=false -o ${EXPORTED})
add_custom_target(exported_torus DEPENDS ${EXPORTED}/lighting.hpp)
add_dependencies(engine_exported exported_torus)
