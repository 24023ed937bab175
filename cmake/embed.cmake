# Run by phonglab_embed(): writes OUTPUT, a source file that defines FUNCTION over FILES.
set(arrays "")
set(cases "")
set(number 0)
foreach(entry IN LISTS FILES)
  string(REGEX MATCH "^([^=]*)=(.*)$" ignored "${entry}")
  set(name "${CMAKE_MATCH_1}")
  file(READ "${CMAKE_MATCH_2}" bytes HEX)
  string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
  string(APPEND arrays "const unsigned char file${number}[] = {${bytes}};\n")
  string(APPEND cases "    if (name == \"${name}\") "
                      "return {reinterpret_cast<const char*>(file${number}), sizeof file${number}};\n")
  math(EXPR number "${number} + 1")
endforeach()
file(WRITE "${OUTPUT}" "#include <string_view>\nnamespace {\n${arrays}}\nnamespace phonglab {\n"
     "std::string_view ${FUNCTION}(std::string_view name) {\n${cases}    return {};\n}\n}\n")
