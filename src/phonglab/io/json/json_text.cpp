#include "phonglab/io/json/json_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <sstream>

#include "phonglab/error.hpp"
#include "phonglab/io/encoding.hpp"
#include "phonglab/io/limits.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab {
namespace {

Error too_deep(std::string_view where) {
    return Error{fmt::format("{}: nested deeper than the limit of {}", where, limits::json_depth)};
}

// The slips that people make most, in words; otherwise what the parser says.
std::string plain_cause(std::string_view cause, std::string_view before, std::string_view after) {
    if (trimmed(before).ends_with(',') && (after.starts_with('}') || after.starts_with(']')))
        return "remove the comma before this bracket";
    if (after.starts_with("\xE2\x80") || after.starts_with('\''))
        return "text needs plain double quotes";
    if (contains(cause, "after backslash"))
        return "a backslash must be doubled; in a path, write / instead";
    return excerpt(cause);
}

// A first pass that builds nothing: it finds syntax errors, depth, and the line of each key.
class Surveyor : public nlohmann::json_sax<Json> {
public:
    Surveyor(const std::string& text, std::string_view name) : in{text}, text_{text}, name_{name} {}

    bool null() override { return value(); }
    bool boolean(bool /*value*/) override { return value(); }
    bool number_integer(number_integer_t /*value*/) override { return value(); }
    bool number_unsigned(number_unsigned_t /*value*/) override { return value(); }
    bool number_float(number_float_t /*value*/, const string_t& /*text*/) override {
        return value();
    }
    bool string(string_t& /*value*/) override { return value(); }
    bool binary(binary_t& /*value*/) override { return value(); }
    bool start_object(std::size_t /*size*/) override { return open(false); }
    bool start_array(std::size_t /*size*/) override { return open(true); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool key(string_t& key) override {
        levels_.back().step = key;
        if (!places.lines.try_emplace(path(), line()).second) places.repeated.push_back(path());
        return true;
    }

    bool parse_error(std::size_t position, const std::string& /*token*/,
                     const Json::exception& error) override {
        const std::string_view before =
            std::string_view{text_}.substr(0, std::max<std::size_t>(position, 1) - 1);
        const std::size_t column = code_points(before.substr(before.rfind('\n') + 1)).size() + 1;
        std::string_view cause = error.what();
        const std::size_t dash = cause.find(" - ");
        cause.remove_prefix(dash != std::string_view::npos ? dash + 3 : cause.find("] ") + 2);
        const auto line = std::ranges::count(before, '\n') + 1;
        const std::string_view after = std::string_view{text_}.substr(before.size());
        throw Error{fmt::format("{}:{}:{}: syntax error at line {}, column {}: {}", name_, line,
                                column, line, column, plain_cause(cause, before, after))};
    }

    std::istringstream in;
    JsonPlaces places;

private:
    struct Level {
        bool is_array = false;
        std::size_t count = 0;
        std::string step;
    };

    std::size_t line() {
        const auto position = static_cast<std::size_t>(
            std::streamoff{in.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in)});
        for (; counted_ < std::min(position, text_.size()); ++counted_)
            line_ += text_[counted_] == '\n' ? 1U : 0U;
        return line_;
    }

    [[nodiscard]] std::string path() const {
        std::string joined;
        for (const Level& level : levels_)
            joined += (joined.empty() ? "" : ".") + level.step.substr(0, 256);
        return joined;
    }

    bool value() {
        if (!levels_.empty() && levels_.back().is_array)
            levels_.back().step = std::to_string(levels_.back().count++);
        return true;
    }

    bool open(bool is_array) {
        value();
        if (levels_.size() == limits::json_depth)
            throw too_deep(fmt::format("{}:{}", name_, line()));
        if (!is_array) places.lines.try_emplace(path(), line());
        levels_.push_back({is_array});
        return true;
    }

    bool close() {
        levels_.pop_back();
        return true;
    }

    const std::string& text_;
    std::string_view name_;
    std::vector<Level> levels_;
    std::size_t counted_ = 0;
    std::size_t line_ = 1;
};

void append_json(std::string& text, const OrderedJson& value, std::size_t depth) {
    if (!value.is_structured() || value.empty()) {
        text += value.dump(-1, ' ', false, OrderedJson::error_handler_t::replace);
        return;
    }
    const bool one_line =
        value.is_array() && std::none_of(value.begin(), value.end(),
                                         [](const OrderedJson& item) { return item.is_object(); });
    text += value.is_array() ? '[' : '{';
    for (auto item = value.begin(); item != value.end(); ++item) {
        if (item != value.begin()) text += one_line ? ", " : ",";
        if (!one_line) text += '\n' + std::string(2 * depth + 2, ' ');
        if (value.is_object()) {
            append_json(text, item.key(), 0);
            text += ": ";
        }
        append_json(text, *item, depth + 1);
    }
    if (!one_line) text += '\n' + std::string(2 * depth, ' ');
    text += value.is_array() ? ']' : '}';
}

}  // namespace

Json parse_json(const std::string& text, std::string_view name, JsonPlaces* places) {
    const std::string plain = replaced(replaced(valid_utf8(text), "\r\n", "\n"), "\r", "\n");
    Surveyor surveyor{plain, name};
    Json::sax_parse(surveyor.in, &surveyor, Json::input_format_t::json, true, true);
    if (places) *places = std::move(surveyor.places);
    std::istringstream in{plain};
    return Json::parse(in, nullptr, true, true);
}

void check_json_depth(std::string_view text, std::string_view name) {
    std::size_t depth = 0;
    bool in_string = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char c = text[i];
        if (c == '"') in_string = !in_string;
        if (in_string) {
            i += c == '\\' ? 1 : 0;
        } else if (c == '[' || c == '{') {
            if (++depth > limits::json_depth) throw too_deep(name);
        } else if ((c == ']' || c == '}') && depth > 0) {
            --depth;
        }
    }
}

std::string json_text(const OrderedJson& value) {
    std::string text;
    append_json(text, value, 0);
    return text + '\n';
}

}  // namespace phonglab
