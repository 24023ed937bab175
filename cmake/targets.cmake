# Warnings and batching for a target whose sources were written here.
function(phonglab_own_code target)
  if(MSVC)
    target_compile_options(${target} PRIVATE /W4 /utf-8 /bigobj $<$<BOOL:${PHONGLAB_WERROR}>:/WX>)
  else()
    # Designated initialisers leave members to their defaults on purpose. GCC 12 reports
    # overlapping copies and uninitialised values inside its own string and variant.
    target_compile_options(${target} PRIVATE
      -Wall -Wextra -Wpedantic -Wconversion -Wno-missing-field-initializers
      $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict -Wno-maybe-uninitialized -fno-semantic-interposition>
      $<$<BOOL:${PHONGLAB_WERROR}>:-Werror>)
  endif()
  if(WIN32)
    target_compile_definitions(${target} PRIVATE NOMINMAX= WIN32_LEAN_AND_MEAN _CRT_SECURE_NO_WARNINGS)
  endif()
  phonglab_choose_system(${target})
  phonglab_batch_by_folder(${target})
endfunction()

# Of NAME_posix.cpp and NAME_windows.cpp, one is compiled. A file that includes windows.h stays out
# of the batches, where its macros would take words such as `near` from the other files.
function(phonglab_choose_system target)
  get_target_property(sources ${target} SOURCES)
  if(WIN32)
    list(FILTER sources EXCLUDE REGEX "_posix\\.cpp$")
    set(alone ${sources})
    list(FILTER alone INCLUDE REGEX "(_windows|/code_pages)\\.cpp$")
    set_property(SOURCE ${alone} PROPERTY SKIP_UNITY_BUILD_INCLUSION ON)
  else()
    list(FILTER sources EXCLUDE REGEX "_windows\\.cpp$")
  endif()
  set_property(TARGET ${target} PROPERTY SOURCES ${sources})
endfunction()

# A batch holds files of one folder, so a new file neither rebuilds another folder's batches nor
# meets their private names.
function(phonglab_batch_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${PHONGLAB_UNITY} UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  list(FILTER sources INCLUDE REGEX "\\.cpp$")
  foreach(source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source OUTPUT_VARIABLE file)
    cmake_path(GET file PARENT_PATH folder)
    cmake_path(GET folder FILENAME folder)
    string(MAKE_C_IDENTIFIER "${folder}" folder)
    list(APPEND in_${folder} ${source})
    list(LENGTH in_${folder} count)
    math(EXPR batch "(${count} - 1) / 16")
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder}_${batch})
  endforeach()
endfunction()

# Compiles files into `target`, behind `std::string_view phonglab::<function>(std::string_view)`.
# Each further argument is NAME=PATH.
function(phonglab_embed target function)
  set(output ${CMAKE_CURRENT_BINARY_DIR}/${function}.cpp)
  set(script ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/embed.cmake)
  list(TRANSFORM ARGN REPLACE "^[^=]*=(.*)$" "\\1" OUTPUT_VARIABLE paths)
  add_custom_command(OUTPUT ${output}
    COMMAND ${CMAKE_COMMAND} -DOUTPUT=${output} -DFUNCTION=${function} "-DFILES=${ARGN}" -P ${script}
    DEPENDS ${paths} ${script} COMMENT "Embedding ${function}" VERBATIM)
  target_sources(${target} PRIVATE ${output})
  set_source_files_properties(${output} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()
