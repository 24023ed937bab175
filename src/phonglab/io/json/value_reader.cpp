#include "phonglab/io/json/value_reader.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "phonglab/io/finder.hpp"
#include "phonglab/io/json/typed_value.hpp"
#include "phonglab/io/json/whole_text.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/scene/pixels.hpp"

namespace phonglab {
namespace {

Node node_under(const Node& parent, const Json& json, const std::string& key) {
    return {json, parent.path.empty() ? key : parent.path + "." + key, key};
}

std::string shown(const Json& json) {
    return excerpt(json.dump(-1, ' ', false, Json::error_handler_t::replace));
}

}  // namespace

std::optional<int> component_number(std::string_view key) {
    const std::size_t at =
        key.size() == 1 ? std::string_view{"012xyzrgb"}.find(key) : std::string_view::npos;
    if (at == std::string_view::npos) return {};
    return static_cast<int>(at % 3);
}

std::optional<Node> Node::child(const std::string& name) const {
    if (!json.is_object() || !json.contains(name)) return {};
    return node_under(*this, json[name], name);
}

ValueReader::ValueReader(const fs::path& file, JsonPlaces places, Listener listener,
                         fs::path examples)
    : name_{utf8(file)},
      folder_{file.parent_path()},
      examples_{std::move(examples)},
      places_{std::move(places)},
      listener_{std::move(listener)} {
    for (const std::string& path : places_.repeated) warn(path, "given twice; the last one counts");
}

std::string ValueReader::place(const std::string& path) const {
    if (is_typed()) return excerpt(path);
    const auto line = places_.lines.find(path);
    return fmt::format("{}{}{}", name_,
                       line == places_.lines.end() ? "" : fmt::format(":{}", line->second),
                       path.empty() ? "" : ": " + excerpt(path));
}

void ValueReader::fail(const Node& node, std::string_view why) const {
    throw Error{fmt::format("{}: {}", place(node.path), why)};
}

void ValueReader::warn(const std::string& path, std::string_view what) const {
    if (listener_.warn) listener_.warn(fmt::format("{}: {}", place(path), what));
}

void ValueReader::unknown(const Node& node) const {
    const std::string what = fmt::format("unknown key \"{}\"", excerpt(node.key));
    if (is_typed()) fail(node, what);
    warn(node.path, what + "; it is ignored, and saving the scene leaves it out");
}

std::vector<Node> ValueReader::members(const Node& node) const {
    if (!node.json.is_object()) fail(node, "expected keys in { }, not " + shown(node.json));
    std::vector<Node> nodes;
    for (const auto& [key, member] : node.json.items())
        nodes.push_back(node_under(node, member, key));
    return nodes;
}

std::vector<Node> ValueReader::items(const Node& node) const {
    if (!node.json.is_array()) fail(node, "expected a list in [ ], not " + shown(node.json));
    std::vector<Node> nodes;
    for (const Json& item : node.json)
        nodes.push_back(node_under(node, item, std::to_string(nodes.size())));
    return nodes;
}

std::string ValueReader::text(const Node& node) const {
    const std::optional<std::string> whole = text_in(node.json);
    if (!whole) fail(node, "expected text, not " + shown(node.json));
    return *whole;
}

bool ValueReader::is_none(const Node& node) const {
    return node.json.is_null() || (node.json.is_string() && text(node).empty()) ||
           (is_typed() && (node.json == "null" || node.json == "none"));
}

fs::path ValueReader::file(const Node& node, std::string_view name) const {
    fs::path written = folder_ / path_from_utf8(name);
    if (is_typed() || is_file(written)) return written;
    // Where the page, the Windows download and an installed program keep them.
    for (const std::string_view home : {"assets/", "share/phonglab/"}) {
        const std::size_t at = name.rfind(home);
        if (examples_.empty() || at == std::string_view::npos) continue;
        fs::path example = examples_ / path_from_utf8(name.substr(at + home.size()));
        if (!is_file(example)) continue;
        warn(node.path, fmt::format("\"{}\" is not there; using phonglab's own {}", excerpt(name),
                                    utf8(example.filename())));
        return example;
    }
    const std::optional<Found> found = Finder{{anchored(folder_ / "x").parent_path()}}.find(name);
    if (found && found->guessed) {
        warn(node.path,
             fmt::format("\"{}\" is not there; using {}", excerpt(name), utf8(found->file)));
    }
    return found ? found->file : written;
}

Texture ValueReader::texture(const Node& node, Texture current) {
    if (is_none(node)) return {};
    if (node.json.is_object()) {
        if (const std::optional<Node> name = node.child("file")) current = texture(*name, {});
        read(node, current, [](const Node& member) { return member.key == "file"; });
        return current;
    }
    if (!text_in(node.json)) fail(node, "expected an image's path, not " + shown(node.json));
    const fs::path path = file(node, text(node));
    std::shared_ptr<const Image>& image = images_[path];
    try {
        if (!image) image = load_texture(path).image;
    } catch (const Error& error) {
        if (is_typed()) fail(node, error.what());
        warn(node.path, fmt::format("{}. Drawing it plain.", error.what()));
    }
    return {.image = image, .file = anchored(path)};
}

// `--set objects.0.rotate.y=30` changes one number and keeps the others.
Value ValueReader::with_components(const Node& node, const Description& description, Value value) {
    for (const Node& member : members(node)) {
        const std::optional<int> component = component_number(member.key);
        const Description one{.limits = description.limits};
        if (auto* triple = std::get_if<Vec3>(&value); triple && component) {
            (*triple)[*component] = std::get<double>(this->value(member, one, {}));
        } else if (auto* pair = std::get_if<Vec2>(&value); pair && component && *component < 2) {
            (*pair)[*component] = std::get<double>(this->value(member, one, {}));
        } else {
            unknown(member);
        }
    }
    return value;
}

Value ValueReader::plain_value(const Node& node, const Description& description,
                               const Value& current) {
    const Json& json = node.json;
    if (description.kind == Kind::texture) return texture(node, std::get<Texture>(current));
    if (json.is_object() && is_typed()) return with_components(node, description, current);
    if (text_in(json)) return is_typed() ? typed_value(description, text(node)) : text(node);
    if (json.is_boolean()) return json.get<bool>();
    if (json.is_number()) return json.get<double>();
    const auto is_number = [](const Json& item) { return item.is_number(); };
    if (json.is_array() && std::all_of(json.begin(), json.end(), is_number)) {
        const auto numbers = json.get<std::vector<double>>();
        if (numbers.size() != 1 || description.kind == Kind::curve)
            return value_from_numbers(description, numbers);
    }
    return Texture{};  // suits no other kind, so the check refuses it
}

Value ValueReader::value(const Node& node, const Description& description, const Value& current) {
    const Value read = plain_value(node, description, current);
    // A light may well be that strong; a surface or the background is not.
    const bool is_paint = description.key == "color" || description.key == "background";
    if (const auto* color = std::get_if<Color>(&read);
        is_paint && color && looks_like_bytes(*color)) {
        warn(node.path, "colours go from 0 to 1, not to 255");
    }
    try {
        return checked(description, read);
    } catch (const Error& error) {
        fail(node, fmt::format("{}, not {}", error.what(), shown(node.json)));
    }
}

}  // namespace phonglab
