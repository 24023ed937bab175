# An engine shaped like a student's, lit in one of two ways:
#   engine_embedded links the library;
#   engine_exported uses only the files in EXPORTED, made by
#       phonglab export FILE -o DIR --row-major
cmake_minimum_required(VERSION 3.25)
project(engine)
set(CMAKE_CXX_STANDARD 20)
set(EXPORTED "" CACHE PATH "A folder written by phonglab export")

find_package(SDL2 REQUIRED)
find_package(GLEW REQUIRED)
find_package(OpenGL REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(imgui REQUIRED IMPORTED_TARGET imgui)

add_library(engine_core STATIC main.cpp module_camera.cpp module_editor.cpp module_window.cpp stb.cpp)
target_link_libraries(engine_core PUBLIC SDL2::SDL2 GLEW::GLEW OpenGL::GL PkgConfig::imgui ${CMAKE_DL_LIBS})

if(EXPORTED)
  add_executable(engine_exported module_exported.cpp)
  target_include_directories(engine_exported SYSTEM PRIVATE ${EXPORTED})
  target_compile_definitions(engine_exported PRIVATE EXPORTED="${EXPORTED}/")
  target_link_libraries(engine_exported PRIVATE engine_core)
endif()
if(NOT TARGET phonglab::ui AND NOT EXPORTED)
  find_package(phonglab REQUIRED COMPONENTS ui)
endif()
if(TARGET phonglab::ui)
  add_executable(engine_embedded module_embedded.cpp)
  target_link_libraries(engine_embedded PRIVATE engine_core phonglab::ui)
endif()
