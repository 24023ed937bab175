#include "phonglab/io/json/typed_value.hpp"

#include "phonglab/io/text.hpp"

namespace phonglab {

Value value_from_numbers(const Description& description, const std::vector<double>& numbers) {
    if (description.kind == Kind::curve) return numbers;
    if (numbers.size() == 1) return numbers[0];
    if (numbers.size() == 2) return Vec2{numbers[0], numbers[1]};
    if (numbers.size() == 3) return Vec3{numbers[0], numbers[1], numbers[2]};
    return numbers;
}

Value typed_value(const Description& description, std::string_view text) {
    if (description.kind == Kind::text || description.kind == Kind::choice)
        return std::string{text};
    if (description.kind == Kind::flag) {
        const std::string word = lower(trimmed(text));
        if (word == "true" || word == "on" || word == "1") return true;
        if (word == "false" || word == "off" || word == "0") return false;
        return word;
    }
    std::vector<double> numbers;
    const std::string spaced = replaced(text, ",", " ");
    for (const std::string_view word : words_of(spaced)) {
        const std::optional<double> number = to_number(word);
        if (!number) return std::string{text};
        numbers.push_back(*number);
    }
    return value_from_numbers(description, numbers);
}

}  // namespace phonglab
