#include "phonglab/io/fbx/objects.hpp"

#include <algorithm>

namespace phonglab::fbx {
namespace {

// A property is its name, three words about its type, and then its values.
constexpr std::size_t first_value = 4;

const Record* find_property(const Properties& properties, std::string_view name) {
    for (const Record* owner : {properties.own, properties.defaults}) {
        if (!owner) continue;
        for (const Record& property : owner->child("Properties70").children) {
            if (property.field(0).bytes == name && property.fields.size() > first_value)
                return &property;
        }
    }
    return nullptr;
}

}  // namespace

double Properties::number(std::string_view name, double absent) const {
    const Record* property = find_property(*this, name);
    return property ? property->field(first_value).number() : absent;
}

Vec3 Properties::vector(std::string_view name, Vec3 absent) const {
    const Record* property = find_property(*this, name);
    if (!property) return absent;
    return {property->field(first_value).number(), property->field(first_value + 1).number(),
            property->field(first_value + 2).number()};
}

// Text spells it "Model::name", and binary has the name first, ended by a zero.
std::string_view Element::name() const {
    const std::string_view spelt = record->field(1).bytes;
    if (const std::size_t end = spelt.find('\0'); end != std::string_view::npos)
        return spelt.substr(0, end);
    const std::size_t colons = spelt.find("::");
    return colons == std::string_view::npos ? spelt : spelt.substr(colons + 2);
}

std::vector<const Element*> Element::parts(std::string_view wanted) const {
    std::vector<const Element*> found;
    std::ranges::copy_if(attached, std::back_inserter(found), [&](const Element* part) {
        return part->record->name == wanted || part->type == wanted;
    });
    return found;
}

std::map<std::int64_t, Element> connected_elements(const Record& file) {
    std::map<std::string_view, const Record*> templates;
    for (const Record& kind : file.child("Definitions").children)
        templates[kind.field(0).bytes] = &kind.child("PropertyTemplate");

    std::map<std::int64_t, Element> elements;
    for (const Record& record : file.child("Objects").children) {
        elements[record.field(0).id()] = {
            &record, record.field(2).bytes, {&record, templates[record.name]}};
    }
    elements[0] = {&file};
    for (const Record& connection : file.child("Connections").children) {
        const auto part = elements.find(connection.field(1).id());
        const auto whole = elements.find(connection.field(2).id());
        // The other sorts of connection lead to a property, as a texture does.
        if (connection.field(0).bytes == "OO" && part != elements.end() && whole != elements.end())
            whole->second.attached.push_back(&part->second);
    }
    return elements;
}

Axis up_axis(const Record& file) {
    const Properties settings{&file.child("GlobalSettings")};
    const double axis = settings.number("UpAxis", 1);
    const bool negative = settings.number("UpAxisSign", 1) < 0;
    if (axis == 0) return negative ? Axis::minus_x : Axis::x;
    if (axis == 2) return negative ? Axis::minus_z : Axis::z;
    return axis == 1 && negative ? Axis::minus_y : Axis::y;
}

}  // namespace phonglab::fbx
