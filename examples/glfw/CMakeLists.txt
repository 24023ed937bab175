cmake_minimum_required(VERSION 3.25)
project(glfw_host)

if(NOT TARGET phonglab::phonglab)
  find_package(phonglab REQUIRED)
endif()
find_package(glfw3 REQUIRED)

add_executable(glfw_host main.cpp)
target_link_libraries(glfw_host PRIVATE phonglab::phonglab glfw)
