# The library, in two halves. Only the second can see OpenGL.
file(GLOB_RECURSE values CONFIGURE_DEPENDS scene/*.cpp mesh/*.cpp lighting/*.cpp io/*.cpp)
if(PHONGLAB_ASSIMP)
  list(FILTER values EXCLUDE REGEX "/io/assimp/absent\\.cpp$")
else()
  list(FILTER values EXCLUDE REGEX "/io/assimp/(fbx_instances|file_system|instances|materials|model)\\.cpp$")
endif()
set(outside glm::glm fmt::fmt Threads::Threads ZLIB::ZLIB meshoptimizer::meshoptimizer
            $<$<NOT:$<BOOL:${WIN32}>>:Iconv::Iconv>
            $<$<BOOL:${PHONGLAB_ASSIMP}>:assimp::assimp>)

# An optional library brings its decoder; without it, a file that says so takes its place.
if(PHONGLAB_DRACO)
  list(APPEND outside draco::draco)
  list(FILTER values EXCLUDE REGEX "/io/gltf/draco_absent\\.cpp$")
else()
  list(FILTER values EXCLUDE REGEX "/io/gltf/draco\\.cpp$")
endif()
if(PHONGLAB_TIFF)
  list(APPEND outside TIFF::TIFF)
  list(FILTER values EXCLUDE REGEX "/io/image/tiff_absent\\.cpp$")
else()
  list(FILTER values EXCLUDE REGEX "/io/image/tiff\\.cpp$")
endif()
if(PHONGLAB_WEBP)
  list(APPEND outside WebP::webp)
  list(FILTER values EXCLUDE REGEX "/io/image/webp_absent\\.cpp$")
else()
  list(FILTER values EXCLUDE REGEX "/io/image/webp\\.cpp$")
endif()

add_library(phonglab_values OBJECT ${values})
target_include_directories(phonglab_values PRIVATE ..)
target_link_libraries(phonglab_values PRIVATE ${outside} phonglab_parsers phonglab_tinygltf
                                              nlohmann_json::nlohmann_json FastFloat::fast_float)
# It includes windows.h, whose macros must not reach other sources.
set_source_files_properties(io/code_pages.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
phonglab_own_code(phonglab_values)

file(GLOB_RECURSE drawing CONFIGURE_DEPENDS gl/*.cpp render/*.cpp)
add_library(phonglab STATIC ${drawing} $<TARGET_OBJECTS:phonglab_values>
            $<TARGET_OBJECTS:phonglab_parsers> $<TARGET_OBJECTS:phonglab_tinygltf>
            $<TARGET_OBJECTS:phonglab_glad>)
add_library(phonglab::phonglab ALIAS phonglab)
target_compile_features(phonglab PUBLIC cxx_std_20)
target_link_libraries(phonglab PUBLIC glm::glm PRIVATE ${outside} $<BUILD_INTERFACE:phonglab_glad>)
target_sources(phonglab PUBLIC FILE_SET HEADERS BASE_DIRS .. FILES
  phonglab.hpp error.hpp io/files.hpp render/renderer.hpp
  scene/material.hpp scene/model.hpp scene/scene.hpp scene/space.hpp)
phonglab_own_code(phonglab)

file(GLOB_RECURSE embedded CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/shaders/*)
list(FILTER embedded EXCLUDE REGEX "^shaders/(plain/|README)")
list(APPEND embedded assets/presets.json)
list(TRANSFORM embedded REPLACE "^(.+)$" "\\1=${PROJECT_SOURCE_DIR}/\\1")
phonglab_embed(phonglab embedded_file ${embedded})
