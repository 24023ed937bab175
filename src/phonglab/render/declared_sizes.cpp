#include "phonglab/render/declared_sizes.hpp"

#include <algorithm>
#include <charconv>

#include "phonglab/io/text.hpp"
#include "phonglab/render/glsl_text.hpp"

namespace phonglab {
namespace {

using Words = std::span<const Token>;

// Sizes stop growing here, far past any driver's limits, so that they cannot overflow.
constexpr std::size_t most_room = 1'000'000'000;

std::size_t capped_product(std::size_t a, std::size_t b) {
    return b != 0 && a > most_room / b ? most_room : a * b;
}

Room repeated(const Room& one, std::size_t count) {
    return {capped_product(one.components, count), capped_product(one.samplers, count)};
}

bool has_word(Words words, std::string_view word) {
    return std::ranges::find(words, word, &Token::text) != words.end();
}

// The index of the first word from `from` on that is one of `signs` and outside all brackets.
std::size_t next_outside_brackets(Words words, std::string_view signs, std::size_t from = 0) {
    for (int depth = 0; from < words.size(); ++from) {
        const std::string_view word = words[from].text;
        if (depth <= 0 && contains(signs, word)) break;
        if (contains("([{", word)) ++depth;
        if (contains(")]}", word)) --depth;
    }
    return std::min(from, words.size());
}

std::vector<Words> split_outside_brackets(Words words, std::string_view sign) {
    std::vector<Words> parts;
    for (std::size_t from = 0; from < words.size();) {
        const std::size_t end = next_outside_brackets(words, sign, from);
        parts.push_back(words.subspan(from, end - from));
        from = end + 1;
    }
    return parts;
}

Room room_of_built_in(std::string_view type) {
    if (contains(type, "sampler")) return {.samplers = 1};
    if (!is_digit(type.back()) || type.size() < 4) return {.components = 1};
    const auto digit = [&](std::size_t from_end) {
        return static_cast<std::size_t>(type[type.size() - from_end] - '0');
    };
    if (!type.starts_with("mat")) return {.components = digit(1)};
    return {.components = digit(1) * digit(type.size() == 6 && is_digit(type[3]) ? 3 : 1)};
}

class SizeReader {
public:
    SizeReader(const std::string& source, GLenum stage)
        : tokens_{tokens_of(source)}, stage_{stage} {
        for (const Token& token : tokens_) ++mentions_[token.text];
        for (Words rest = tokens_; !rest.empty();) rest = after_statement(rest);
    }

    DeclaredSizes sizes;

private:
    using Variables = std::map<std::string_view, Room>;

    // A number or a constant, or a product of those. In max(count, 1) and the like, the largest.
    [[nodiscard]] std::size_t value_of(Words words) const {
        const bool multiplies = has_word(words, "*");
        std::size_t value = 1;
        for (const Token& word : words) {
            if (contains("-/%?<>&", word.text)) return 1;
            std::size_t number = constants_.contains(word.text) ? constants_.at(word.text) : 1;
            std::from_chars(word.text.data(), word.text.data() + word.text.size(), number);
            value = multiplies ? capped_product(value, number) : std::max(value, number);
        }
        return has_word(words, "min") ? 1 : value;
    }

    // Takes any `[length]` off the end of the words, and returns the number of elements.
    std::size_t take_lengths(Words& words) const {
        std::size_t count = 1;
        while (!words.empty() && words.back().text == "]") {
            std::size_t open = words.size() - 1;
            while (open > 0 && words[open].text != "[") --open;
            count = capped_product(count, value_of(words.subspan(open)));
            words = words.first(open);
        }
        return count;
    }

    // From `qualifiers type a[2] = ..., b`, or from `a[2], b` if the room of one is known.
    [[nodiscard]] Variables variables_in(Words statement, std::optional<Room> one = {},
                                         bool one_element = false) const {
        Variables variables;
        for (Words words : split_outside_brackets(statement, ",")) {
            words = words.first(next_outside_brackets(words, "="));
            const std::size_t count = take_lengths(words);
            if (words.empty()) continue;
            if (!one) one = room_of_type(words.first(words.size() - 1));
            variables[words.back().text] = one_element ? *one : repeated(*one, count);
        }
        return variables;
    }

    [[nodiscard]] Room room_of_type(Words words) const {
        const std::size_t count = take_lengths(words);
        if (words.empty()) return {};
        const std::string_view type = words.back().text;
        const Room one = structs_.contains(type) ? structs_.at(type) : room_of_built_in(type);
        return repeated(one, count);
    }

    void note(Words qualifiers, const Variables& variables) {
        const bool is_uniform = has_word(qualifiers, "uniform");
        if (!is_uniform && !has_word(qualifiers, "in") && !has_word(qualifiers, "varying")) return;
        for (const auto& [name, room] : variables) {
            const bool is_own = name != "in" && name != "uniform" && !name.starts_with("gl_");
            if (is_own && mentions_[name] > 1)
                (is_uniform ? sizes.uniforms : sizes.inputs)[std::string{name}] = room;
        }
    }

    void read_declaration(Words words) {
        const bool has_each_vertex = stage_ == GL_GEOMETRY_SHADER && has_word(words, "in");
        note(words, variables_in(words, {}, has_each_vertex));
        if (!has_word(words, "const")) return;
        for (const Words part : split_outside_brackets(words, ",")) {
            const std::size_t sign = next_outside_brackets(part, "=");
            if (sign > 0 && sign < part.size())
                constants_[part[sign - 1].text] = value_of(part.subspan(sign + 1));
        }
    }

    // `head { body } names`, which is a struct or an interface block.
    void read_group(Words head, Words body, Words names) {
        Variables members;
        for (const Words member : split_outside_brackets(body, ";"))
            members.merge(variables_in(member));
        if (!has_word(head, "struct")) {
            if (!has_word(head, "uniform")) note(head, members);
            return;
        }
        Room all;
        for (const auto& [name, room] : members) {
            all = {std::min(all.components + room.components, most_room),
                   std::min(all.samplers + room.samplers, most_room)};
        }
        structs_[head.back().text] = all;
        note(head, variables_in(names, all));
    }

    Words after_statement(Words words) {
        const auto after = [&](std::size_t i) {
            return words.subspan(std::min(i + 1, words.size()));
        };
        const std::size_t open = next_outside_brackets(words, ";{");
        const Words head = words.first(open);
        if (open == words.size() || words[open].text == ";") {
            // The parameters of a function's prototype say `in` too.
            const bool is_prototype =
                !head.empty() && head.back().text == ")" && !has_word(head, "=");
            if (!is_prototype) read_declaration(head);
            return after(open);
        }
        const std::size_t close = next_outside_brackets(words, "}", open + 1);
        if (head.empty() || head.back().text == ")" || close == words.size()) return after(close);
        const std::size_t end = next_outside_brackets(words, ";", close + 1);
        read_group(head, words.subspan(open + 1, close - open - 1),
                   words.subspan(close + 1, end - close - 1));
        return after(end);
    }

    std::vector<Token> tokens_;
    GLenum stage_;
    std::map<std::string_view, int> mentions_;
    std::map<std::string_view, std::size_t> constants_;
    std::map<std::string_view, Room> structs_;
};

}  // namespace

DeclaredSizes declared_sizes(const std::string& source, GLenum stage) {
    return SizeReader{source, stage}.sizes;
}

}  // namespace phonglab
