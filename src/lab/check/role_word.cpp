#include "lab/check/role_word.hpp"

#include "phonglab/io/text.hpp"

namespace phonglab {

std::string role_word(std::string_view binding_text) {
    if (is_one_of(binding_text, "0 0,0,0,1")) return "zero";
    if (is_one_of(binding_text, "1 1,1,1,1")) return "one";
    if (is_one_of(binding_text, "0.5,0.5,1,1 normal_map")) return "flat_normal_map";
    if (contains(binding_text, ",")) return std::string{binding_text};
    const std::string_view word = binding_text.substr(0, binding_text.find_first_of("*@:"));
    if (!is_one_of(word, "model view") || !contains(binding_text, ":inverse"))
        return std::string{word};
    return contains(binding_text, ":transposed") ? "normal_matrix" : "inverse_" + std::string{word};
}

}  // namespace phonglab
