#include "phonglab/io/assimp/ply_body.hpp"

#include <algorithm>
#include <bit>

#include "phonglab/io/disk.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab {
namespace {

class PlyNumbers {
public:
    PlyNumbers(std::istream& in, std::string_view format)
        : in_{in}, is_text_{format == "ascii"}, is_big_endian_{format == "binary_big_endian"} {}

    // Whole numbers are taken as unsigned, as counts and colours are.
    double next(std::string_view type) {
        if (is_text_) {
            in_ >> word_;
            return to_number(word_).value_or(0);
        }
        word_.resize(ply_type_size(type));
        in_.read(word_.data(), std::ssize(word_));
        if (is_big_endian_) std::ranges::reverse(word_);
        const std::uint64_t bits = little_endian(word_, 0, word_.size());
        if (word_.size() == 8) return std::bit_cast<double>(bits);
        if (type.starts_with("float"))
            return std::bit_cast<float>(static_cast<std::uint32_t>(bits));
        return static_cast<double>(bits);
    }

private:
    std::istream& in_;
    bool is_text_;
    bool is_big_endian_;
    std::string word_;
};

std::uint64_t as_count(double number) {
    return number > 0 ? static_cast<std::uint64_t>(std::min(number, 1e18)) : 0;
}

}  // namespace

std::optional<PlyLayout> ply_layout(std::string_view start) {
    PlyLayout layout;
    for (std::string_view rest = start; !rest.empty();) {
        const std::vector<std::string_view> views = words_of(take_line(rest));
        std::vector<std::string> words{views.begin(), views.end()};
        words.resize(5);
        if (words[0] == "end_header") {
            layout.header_size = start.size() - rest.size();
            return layout;
        }
        if (words[0] == "format") layout.format = words[1];
        if (words[0] == "element")
            layout.elements.push_back({words[1], as_count(to_number(words[2]).value_or(0))});
        if (words[0] == "property" && !layout.elements.empty()) {
            layout.elements.back().properties.push_back(
                words[1] == "list" ? PlyProperty{words[4], words[3], words[2]}
                                   : PlyProperty{words[2], words[1]});
        }
    }
    return {};
}

std::size_t ply_type_size(std::string_view type) {
    if (contains(type, "char") || type.ends_with("8")) return 1;
    if (contains(type, "short") || type.ends_with("16")) return 2;
    return type == "double" || type.ends_with("64") ? 8 : 4;
}

bool walk_ply_body(std::istream& in, const PlyLayout& layout, const PlyVisitor& visit) {
    in.clear();
    in.seekg(static_cast<std::streamoff>(layout.header_size));
    PlyNumbers numbers{in, layout.format};
    std::vector<double> values;
    for (const PlyElement& element : layout.elements) {
        for (std::uint64_t i = 0; i < element.count && in && !element.properties.empty(); ++i) {
            for (const PlyProperty& property : element.properties) {
                values.clear();
                const bool is_list = !property.count_type.empty();
                for (std::uint64_t n = is_list ? as_count(numbers.next(property.count_type)) : 1;
                     n > 0 && in; --n) {
                    const double value = numbers.next(property.type);
                    if (visit) values.push_back(value);
                }
                if (visit && in) visit(element, i, property, values);
            }
        }
    }
    return !in.fail();
}

}  // namespace phonglab
