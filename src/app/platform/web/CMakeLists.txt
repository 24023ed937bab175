# The program for a browser, and the one file that holds it with its page.
file(GLOB sources CONFIGURE_DEPENDS ../browser*.cpp)
add_executable(phonglab_program ${sources})
set_target_properties(phonglab_program PROPERTIES OUTPUT_NAME phonglab)
target_link_libraries(phonglab_program PRIVATE phonglab_window nlohmann_json::nlohmann_json embind)
phonglab_own_code(phonglab_program)

file(GLOB_RECURSE assets CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/assets/*)
set_target_properties(phonglab_program PROPERTIES LINK_DEPENDS "${assets}")
target_link_options(phonglab_program PRIVATE
  --no-entry --embed-file=${PROJECT_SOURCE_DIR}/assets@/phonglab/assets
  -sENVIRONMENT=web -sWASM_BIGINT -sFORCE_FILESYSTEM -sEXPORTED_RUNTIME_METHODS=FS
  -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2 -sGL_ENABLE_GET_PROC_ADDRESS
  # The page's security policy forbids making code from text.
  -sDYNAMIC_EXECUTION=0
  # The limits on nesting are made for the 8 MB of stack that Linux gives.
  -sSTACK_SIZE=8MB -sINITIAL_MEMORY=64MB -sALLOW_MEMORY_GROWTH)

set(scripts ${PROJECT_SOURCE_DIR}/scripts)
add_custom_command(OUTPUT licences.stamp DEPENDS ${scripts}/gather-licences ${PROJECT_SOURCE_DIR}/LICENSE
  COMMAND ${scripts}/gather-licences licences ${PROJECT_BINARY_DIR}/sources
          emscripten=${EMSCRIPTEN_ROOT_PATH}
  COMMAND ${CMAKE_COMMAND} -E touch licences.stamp COMMENT "Gathering licences" VERBATIM)

file(GLOB page_sources CONFIGURE_DEPENDS *.css *.html *.js)
cmake_path(SET page NORMALIZE ${PROJECT_BINARY_DIR}/../phonglab.html)
add_custom_command(OUTPUT ${page} DEPENDS phonglab_program licences.stamp ${page_sources} ${scripts}/pack_page.py
  COMMAND python3 ${scripts}/pack_page.py $<TARGET_FILE:phonglab_program> licences ${page}
  COMMENT "Packing the page" VERBATIM)
add_custom_target(phonglab_page ALL DEPENDS ${page})
