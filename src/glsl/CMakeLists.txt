# Someone's shader as data: read, compiled and run on the CPU. It cannot see OpenGL.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
# Only a build that meets an ES driver needs SPIRV-Cross: the page, and the tests.
if(TARGET spirv-cross-glsl)
  list(FILTER sources EXCLUDE REGEX "/es/cross_absent\\.cpp$")
else()
  list(FILTER sources EXCLUDE REGEX "/es/cross\\.cpp$")
endif()
add_library(phonglab_glsl STATIC ${sources})
target_link_libraries(phonglab_glsl PUBLIC phonglab PRIVATE fmt::fmt phonglab_glslang
                      $<TARGET_NAME_IF_EXISTS:spirv-cross-glsl> $<TARGET_NAME_IF_EXISTS:spirv-cross-core>)
target_compile_definitions(phonglab_glsl PRIVATE SPV_ENABLE_UTILITY_CODE)
set_source_files_properties(compiler/front_end.cpp es/cross.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
phonglab_own_code(phonglab_glsl)
# glslang is built without the type information that UBSan's check of virtual calls reads.
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize=[^ ]*undefined")
  set_property(SOURCE compiler/front_end.cpp APPEND PROPERTY COMPILE_OPTIONS -fno-sanitize=vptr)
endif()
