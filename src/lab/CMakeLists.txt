# The teaching tools: probe, compare, export, check. They use OpenGL, and no window or ImGui.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(phonglab_lab STATIC ${sources})
target_link_libraries(phonglab_lab PUBLIC phonglab phonglab_glsl phonglab_glad fmt::fmt
                      PRIVATE meshoptimizer::meshoptimizer nlohmann_json::nlohmann_json ZLIB::ZLIB)
target_include_directories(phonglab_lab SYSTEM PRIVATE ${PHONGLAB_STB_INCLUDE})
set_source_files_properties(inspect/lettering.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
phonglab_own_code(phonglab_lab)
phonglab_embed(phonglab_lab lab_resource
  "font=${PHONGLAB_FONT}" "code-font=${PHONGLAB_CODE_FONT}"
  "lighting.hpp.in=${CMAKE_CURRENT_SOURCE_DIR}/export/lighting.hpp.in"
  "flat_vertices.in=${CMAKE_CURRENT_SOURCE_DIR}/export/flat_vertices.in")
