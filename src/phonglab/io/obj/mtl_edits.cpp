#include "phonglab/io/obj/mtl_edits.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "phonglab/io/obj/mtl.hpp"
#include "phonglab/io/obj/wavefront_text.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/scene/pixels.hpp"

namespace phonglab {
namespace {

struct MapSlot {
    std::string_view key;
    std::string_view keyword;
    Texture Material::*member;
};

constexpr std::array<MapSlot, 6> map_slots{{{"texture", "map_Kd", &Material::texture},
                                            {"specular_map", "map_Ks", &Material::specular_map},
                                            {"emissive_map", "map_Ke", &Material::emissive_map},
                                            {"opacity_map", "map_d", &Material::opacity_map},
                                            {"normal_map", "norm", &Material::normal_map},
                                            {"height_map", "disp", &Material::height_map}}};

std::string mtl_color(Color color) {
    return fmt::format("{} {} {}", as_typed(color.r), as_typed(color.g), as_typed(color.b));
}

// Each keyword with its values.
std::vector<std::pair<std::string_view, std::string>> number_statements(const Material& material) {
    Color ka = material.color * material.ka;
    Color kd = material.color * material.kd;
    if (ka != kd && (ka == Color{0} || ka == Color{1})) ka = glm::abs(ka - mtl_hair);
    if (material.texture.image && kd == Color{0}) kd = Color{mtl_hair};
    const Color ke =
        material.emissive_map.image && material.ke == Color{0} ? Color{mtl_hair} : material.ke;
    return {{"Ka", mtl_color(ka)},
            {"Kd", mtl_color(kd)},
            {"Ks", mtl_color(material.ks)},
            {"Ke", mtl_color(ke)},
            {"Ns", fmt::to_string(material.shininess)},
            {"Ni", fmt::to_string(material.ior)},
            {"d", fmt::to_string(std::max(material.opacity, mtl_hair))},
            {"Pr", fmt::to_string(material.roughness)},
            {"Pm", fmt::to_string(material.metalness)},
            {"illum", material.unlit ? "0" : "2"}};
}

// Says whether the statement was there.
bool replace_numbers(MtlBlock& block, std::string_view keyword, std::string_view values) {
    MtlStatement* statement = block.find(keyword);
    if (statement)
        statement->replace(trimmed(numbers_without_comment(statement->arguments)), values);
    return statement != nullptr;
}

void write_numbers(MtlBlock& block, const Material& material, const Material* before) {
    const auto old = before ? number_statements(*before) : decltype(number_statements({})){};
    for (const auto& statement : number_statements(material)) {
        if (std::ranges::count(old, statement) > 0) continue;
        const auto& [keyword, values] = statement;
        bool written = replace_numbers(block, keyword, values);
        if (keyword == "d")  // Tr says the same, the other way round
            written |= replace_numbers(
                block, "Tr", fmt::to_string(as_typed(1 - std::max(material.opacity, mtl_hair))));
        if (!written) block.add(keyword, values);
    }
}

std::string placement_options(const Texture& texture) {
    std::string options;
    if (texture.scale != Vec2{1})
        options += fmt::format("-s {} {} 1 ", texture.scale.x, texture.scale.y);
    if (texture.offset != Vec2{0})
        options += fmt::format("-o {} {} 0 ", texture.offset.x, texture.offset.y);
    if (!texture.repeat) options += "-clamp on ";
    return options;
}

// A map's options that say nothing of its placement, such as "-bm 2 ".
std::string other_options(const MtlStatement& statement) {
    std::string rest{without_comment(statement.arguments)};
    const std::string name = statement.image_name();
    if (const std::size_t at = rest.rfind(name); at != std::string::npos)
        rest.erase(at, name.size());
    std::string options;
    bool kept = false;
    for (const std::string_view word : words_of(rest)) {
        if (word.starts_with('-') && !to_number(word))
            kept = !contains(" -s -o -clamp ", " " + lower(word) + " ");
        if (kept && !unquoted(word).empty()) options += std::string{word} + ' ';
    }
    return options;
}

// Which map the reader takes a statement for: a material's key, "bump", or none.
std::string slot_of(const MtlStatement& statement) {
    const MtlEntry entry =
        parse_mtl(fmt::format("newmtl m\n{} {}", statement.keyword, statement.arguments), {}).at(0);
    return entry.maps.empty() ? "" : entry.maps.begin()->first;
}

// A `bump` statement gives the normal map or the height map, by the look of its image.
bool suits_bump(const MapSlot& slot, const Texture& texture) {
    return texture.image &&
           slot.key == (looks_like_normal_map(*texture.image) ? "normal_map" : "height_map");
}

void write_map(MtlBlock& block, const MapSlot& slot, const Texture& texture, const Texture& before,
               const fs::path& folder) {
    const auto has_slot = [&](std::string_view key) {
        return std::ranges::any_of(block.statements,
                                   [&](const MtlStatement& s) { return slot_of(s) == key; });
    };
    const bool from_bump = !has_slot(slot.key) && suits_bump(slot, before);
    const auto gives_it = [&](const MtlStatement& s) {
        return slot_of(s) == (from_bump ? "bump" : slot.key);
    };
    if (texture.file.empty() || (from_bump && !suits_bump(slot, texture)))
        std::erase_if(block.statements, gives_it);
    if (texture.file.empty()) return;

    const std::string name = relative_name(texture.file, folder);
    const auto statement =
        std::find_if(block.statements.rbegin(), block.statements.rend(), gives_it);
    if (statement == block.statements.rend())
        return block.add(slot.keyword, placement_options(texture) + mtl_name(name));
    statement->replace(
        without_comment(statement->arguments),
        other_options(*statement) + placement_options(texture) +
            mtl_name(same_file(texture.file, before.file) ? statement->image_name() : name));
}

void unpin(MtlBlock& block, std::string_view key) {
    std::erase_if(block.statements, [&](const MtlStatement& statement) {
        std::string_view words = statement.arguments;
        return statement.keyword == "#" && take_word(words) == mtl_extension &&
               take_word(words) == key;
    });
}

std::string pinned_text(const Value& value) {
    if (std::holds_alternative<Texture>(value)) return "none";
    if (const auto* color = std::get_if<Color>(&value)) return mtl_color(*color);
    if (const auto* pair = std::get_if<Vec2>(&value)) return fmt::format("{} {}", pair->x, pair->y);
    if (const auto* flag = std::get_if<bool>(&value)) return fmt::to_string(*flag);
    if (const auto* choice = std::get_if<std::string>(&value)) return *choice;
    return fmt::to_string(std::get<double>(value));
}

}  // namespace

void write_statements(MtlBlock& block, const Material& material, const Material* before,
                      const fs::path& folder) {
    write_numbers(block, material, before);
    for (const MapSlot& slot : map_slots) {
        const Texture& texture = material.*slot.member;
        const Texture old = before ? before->*slot.member : Texture{};
        if (!same_map(texture, old)) write_map(block, slot, texture, old, folder);
    }
    if (!before) return;
    for (const Parameter<Material>& parameter : parameters<Material>()) {
        if (parameter.get(material) != parameter.get(*before)) unpin(block, parameter.key);
    }
    // Ka and Kd have the colour multiplied in, so their pins go with the colour's.
    if (material.color != before->color) {
        for (const std::string_view key : {"ka", "kd"}) unpin(block, key);
    }
}

void pin(MtlBlock& block, const Parameter<Material>& parameter, const Material& material,
         const fs::path& folder) {
    unpin(block, parameter.key);
    const Value value = parameter.get(material);
    if (const auto* map = std::get_if<Texture>(&value); map && !map->file.empty()) {
        write_map(block, *std::ranges::find(map_slots, parameter.key, &MapSlot::key), *map, {},
                  folder);
    } else {
        block.add("#", fmt::format("{} {} {}", mtl_extension, parameter.key, pinned_text(value)));
    }
}

bool same_map(const Texture& a, const Texture& b) {
    if (a.file.empty() || b.file.empty()) return a.file == b.file;
    return (a.file == b.file || same_file(a.file, b.file)) &&
           placement_options(a) == placement_options(b);
}

}  // namespace phonglab
