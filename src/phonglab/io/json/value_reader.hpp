// JSON to parameter values, with errors that name the place.
#pragma once

#include <nlohmann/json.hpp>

#include "phonglab/error.hpp"
#include "phonglab/io/disk.hpp"
#include "phonglab/io/files.hpp"
#include "phonglab/io/json/json_text.hpp"
#include "phonglab/scene/parameter.hpp"

namespace phonglab {

// A JSON value and its dotted path.
struct Node {
    const Json& json;
    std::string path;
    std::string key;

    [[nodiscard]] std::optional<Node> child(const std::string& name) const;
};

class ValueReader {
public:
    // Takes a key that the table does not have, and says whether it knew it.
    using Extra = std::function<bool(const Node&)>;

    // `file` is empty for `--set`, whose values are text as typed and whose paths are relative to
    // the working directory.
    ValueReader(const fs::path& file, JsonPlaces places, Listener listener, fs::path examples = {});

    [[nodiscard]] bool is_typed() const { return name_.empty(); }
    [[nodiscard]] const Listener& listener() const { return listener_; }

    [[noreturn]] void fail(const Node& node, std::string_view why) const;
    void warn(const std::string& path, std::string_view what) const;
    void unknown(const Node& node) const;

    // The members of an object, or the items of an array.
    [[nodiscard]] std::vector<Node> members(const Node& node) const;
    [[nodiscard]] std::vector<Node> items(const Node& node) const;

    [[nodiscard]] std::string text(const Node& node) const;
    [[nodiscard]] bool is_none(const Node& node) const;
    [[nodiscard]] fs::path file(const Node& node, std::string_view name) const;

    // The checked value. `current` fills in what the node leaves out.
    Value value(const Node& node, const Description& description, const Value& current);

    template <class Owner>
    bool read_key(const Node& member, Owner& owner) {
        const Parameter<Owner>* parameter = find_parameter<Owner>(member.key);
        if (parameter) parameter->set(owner, value(member, *parameter, parameter->get(owner)));
        return parameter != nullptr;
    }

    template <class Owner>
    void read(const Node& node, Owner& owner, const Extra& extra = {}) {
        for (const Node& member : members(node)) {
            if (!read_key(member, owner) && !(extra && extra(member))) unknown(member);
        }
    }

private:
    Value plain_value(const Node& node, const Description& description, const Value& current);
    Value with_components(const Node& node, const Description& description, Value value);
    Texture texture(const Node& node, Texture current);
    [[nodiscard]] std::string place(const std::string& path) const;

    std::string name_;
    fs::path folder_;
    fs::path examples_;
    JsonPlaces places_;
    Listener listener_;
    std::map<fs::path, std::shared_ptr<const Image>> images_;
};

// 0, 1 or 2 for "0", "x" or "r" and so on.
std::optional<int> component_number(std::string_view key);

}  // namespace phonglab
