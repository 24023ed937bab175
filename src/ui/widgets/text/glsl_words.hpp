// The words that GLSL itself defines.
#pragma once

#include <map>
#include <string_view>

namespace phonglab::ui {

enum class WordKind { users_own, keyword, type, built_in };

const std::map<std::string_view, WordKind>& glsl_words();

WordKind kind_of_word(std::string_view word);

}  // namespace phonglab::ui
