// JSON as people type it and like to read it.
#pragma once

#include <map>
#include <nlohmann/json_fwd.hpp>
#include <string>
#include <vector>

namespace phonglab {

using Json = nlohmann::json;
using OrderedJson = nlohmann::ordered_json;

// Where a text's keys stand, which a parsed document no longer knows.
struct JsonPlaces {
    std::map<std::string, std::size_t> lines;  // by dotted path, such as "lights.0.color"
    std::vector<std::string> repeated;         // paths given twice
};

// Allows comments. Errors read "name:line:column: cause".
Json parse_json(const std::string& text, std::string_view name, JsonPlaces* places = nullptr);

// Throws for nesting past the limit.
void check_json_depth(std::string_view text, std::string_view name);

// Indented, with each list of plain values on one line.
std::string json_text(const OrderedJson& value);

}  // namespace phonglab
