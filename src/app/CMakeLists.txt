# The context without a window is a library of its own, since the tests draw with it too.
add_library(phonglab_headless STATIC platform/headless.cpp)
target_link_libraries(phonglab_headless PUBLIC phonglab PRIVATE glfw fmt::fmt)
target_include_directories(phonglab_headless SYSTEM PRIVATE $<TARGET_PROPERTY:phonglab_glad,INTERFACE_INCLUDE_DIRECTORIES>)
if(TARGET OpenGL::EGL)
  target_link_libraries(phonglab_headless PRIVATE OpenGL::EGL)
  target_compile_definitions(phonglab_headless PRIVATE PHONGLAB_EGL)
endif()
phonglab_own_code(phonglab_headless)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/(headless|browser[a-z_]*)\\.cpp$")
add_executable(phonglab_program ${sources})
set_target_properties(phonglab_program PROPERTIES OUTPUT_NAME phonglab)
target_link_libraries(phonglab_program PRIVATE phonglab_window phonglab_headless glfw CLI11::CLI11 nlohmann_json::nlohmann_json)
target_compile_definitions(phonglab_program PRIVATE PHONGLAB_VERSION="${PROJECT_VERSION}")
phonglab_own_code(phonglab_program)
# CLI11 is slow to compile and runs once.
set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS $<$<NOT:$<BOOL:${MSVC}>>:-O0>)
# Xlib knows when a button was pressed. Its macros would clash with the rest of a batch.
set_source_files_properties(platform/press_clock_posix.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(LINUX)
  find_package(X11 QUIET)
  if(TARGET X11::X11)
    target_link_libraries(phonglab_program PRIVATE X11::X11)
    set_source_files_properties(platform/press_clock_posix.cpp PROPERTIES COMPILE_DEFINITIONS PHONGLAB_X11)
  endif()
endif()

if(WIN32)
  set(resources ${CMAKE_CURRENT_SOURCE_DIR}/platform/resources)
  configure_file(${resources}/phonglab.rc.in phonglab.rc @ONLY)
  target_sources(phonglab_program PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/phonglab.rc)
  set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/phonglab.rc PROPERTIES
    INCLUDE_DIRECTORIES ${resources} OBJECT_DEPENDS "${resources}/phonglab.ico;${resources}/application.xml")
  target_link_libraries(phonglab_program PRIVATE ole32 shell32 user32 uuid)
  # The limits on nesting are made for the 8 MB of stack that Linux gives.
  if(MSVC)
    target_link_options(phonglab_program PRIVATE /STACK:8388608 /MANIFEST:NO)
  else()
    target_link_options(phonglab_program PRIVATE LINKER:--stack,8388608)
  endif()
endif()

# The program finds its samples at ../share/phonglab, in the build tree as when installed.
file(GLOB_RECURSE assets CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/assets/*)
set(share ${PROJECT_BINARY_DIR}/share/phonglab)
add_custom_command(OUTPUT assets.stamp DEPENDS ${assets} COMMENT "Copying assets"
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${PROJECT_SOURCE_DIR}/assets ${share}
  COMMAND ${CMAKE_COMMAND} -E touch assets.stamp)
add_custom_target(phonglab_assets DEPENDS assets.stamp)
add_dependencies(phonglab_program phonglab_assets)
