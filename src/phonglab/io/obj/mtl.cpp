#include "phonglab/io/obj/mtl.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <sstream>

#include "phonglab/error.hpp"
#include "phonglab/io/encoding.hpp"
#include "phonglab/io/json/typed_value.hpp"
#include "phonglab/io/obj/wavefront_text.hpp"
#include "phonglab/io/text.hpp"
#include "tinyobj.hpp"

namespace phonglab {
namespace {

using Spellings = std::map<std::string_view, std::string_view>;

// In the letter case that tinyobjloader insists on.
const Spellings number_keywords{{"ka", "Ka"}, {"kd", "Kd"}, {"ks", "Ks"},      {"ke", "Ke"},
                                {"ns", "Ns"}, {"ni", "Ni"}, {"d", "d"},        {"tr", "Tr"},
                                {"pr", "Pr"}, {"pm", "Pm"}, {"illum", "illum"}};

const Spellings map_keywords{{"map_kd", "texture"},
                             {"map_ks", "specular_map"},
                             {"map_ke", "emissive_map"},
                             {"map_d", "opacity_map"},
                             {"map_opacity", "opacity_map"},
                             {"norm", "normal_map"},
                             {"map_kn", "normal_map"},
                             {"map_normal", "normal_map"},
                             {"disp", "height_map"},
                             {"map_disp", "height_map"},
                             {"bump", "bump"},
                             {"map_bump", "bump"}};

// How many values each option of a map takes at most.
const std::map<std::string_view, int> map_options{
    {"-s", 3},     {"-o", 3},       {"-t", 3},      {"-mm", 2},        {"-bm", 1},
    {"-boost", 1}, {"-texres", 1},  {"-blendu", 1}, {"-blendv", 1},    {"-cc", 1},
    {"-clamp", 1}, {"-imfchan", 1}, {"-type", 1},   {"-colorspace", 1}};

// Options may stand before the name or after it, and the name may have spaces. This takes the
// name out, so that tinyobjloader sees options alone, each with all its values.
MtlEntry::Map parse_map(std::string_view arguments) {
    const std::vector<std::string_view> words = words_of(without_comment(arguments));
    std::string options;
    std::string_view name;
    for (std::size_t i = 0; i < words.size(); ++i) {
        const auto option = map_options.find(lower(words[i]));
        const bool in_quotes = std::ranges::count(name, '"') == 1;
        if (option == map_options.end() || in_quotes) {
            name = {name.empty() ? words[i].data() : name.data(),
                    words[i].data() + words[i].size()};
            continue;
        }
        const std::string_view key = option->first;
        std::string values;
        for (int n = 0; n < option->second; ++n) {
            const std::string_view word = i + 1 < words.size() ? words[i + 1] : "0";
            const Numbers number = clean_numbers(word);
            const bool is_number = number.first_bad.empty() && number.values.size() == 1;
            const bool given = i + 1 < words.size() && (is_number || option->second == 1);
            i += given ? 1 : 0;
            values += ' ' + (!given      ? (key == "-s" ? "1" : "0")
                             : is_number ? fmt::format("{}", number.values[0])
                                         : lower(word));
        }
        if (key == "-s" || key == "-o" || key == "-bm" || key == "-clamp")
            options += fmt::format("{}{} ", key, values);
    }
    tinyobj::texture_option_t read{};
    read.scale[0] = read.scale[1] = read.bump_multiplier = 1;
    std::string ignored;
    tinyobj::ParseTextureNameAndOption(&ignored, &read, (options + "name").c_str());
    return {
        .name = std::string{unquoted(name)},
        .placement = {.scale = {as_typed(read.scale[0]), as_typed(read.scale[1])},
                      .offset = {as_typed(read.origin_offset[0]), as_typed(read.origin_offset[1])},
                      .repeat = !read.clamp},
        .bump = as_typed(read.bump_multiplier)};
}

// Gathers one material's statements. tinyobjloader cannot say which of them were there.
struct Draft {
    MtlEntry entry;
    std::map<std::string_view, std::string> numbers;  // by keyword, clean

    void add_numbers(std::string_view keyword, std::string_view arguments,
                     const std::string& where) {
        Numbers read = clean_numbers(arguments);
        const bool is_color = keyword.starts_with('K');
        if (is_color && read.values.size() == 1) read.values.resize(3, double{read.values[0]});
        if (!read.first_bad.empty() || read.values.size() < (is_color ? 3 : 1)) {
            entry.warnings.push_back(fmt::format("{}: cannot read \"{} {}\"; ignored it", where,
                                                 keyword, excerpt(arguments)));
            return;
        }
        if (read.decimal_comma && numbers.empty()) {
            entry.warnings.push_back(where + ": took the commas in numbers as decimal points");
        }
        const bool is_share = keyword == "d" || keyword == "Tr" || keyword.starts_with('P');
        for (double& value : read.values) {
            const double kept = std::clamp(value, 0.0, is_share ? 1 : 1e9);
            if (kept == value) continue;
            entry.warnings.push_back(fmt::format("{}: {} {} is out of range; took it as {}", where,
                                                 keyword, value, kept));
            value = kept;
        }
        numbers[keyword] = fmt::format("{}", fmt::join(read.values, " "));
    }

    void add_extension(std::string_view arguments, const std::string& where) {
        const std::string key{take_word(arguments)};
        try {
            const Parameter<Material>* parameter = find_parameter<Material>(key);
            if (!parameter) throw Error{"no such key"};
            const bool no_map = parameter->kind == Kind::texture && trimmed(arguments) == "none";
            entry.extensions[key] =
                no_map ? Texture{} : checked(*parameter, typed_value(*parameter, arguments));
        } catch (const Error& error) {
            entry.warnings.push_back(
                fmt::format("{}: \"{}\": {}; ignored it", where, excerpt(key), error.what()));
        }
    }

    void add(const Statements& statement, const std::string& where) {
        std::string_view arguments = statement.arguments;
        if (const auto number = number_keywords.find(statement.keyword);
            number != number_keywords.end()) {
            if (arguments.starts_with("-halo")) take_word(arguments);
            add_numbers(number->second, arguments, where);
        } else if (const auto slot = map_keywords.find(statement.keyword);
                   slot != map_keywords.end()) {
            MtlEntry::Map map = parse_map(arguments);
            map.where = where;
            if (contains(arguments, "-mm ") && !contains(arguments, "-mm 0 1"))
                entry.warnings.push_back(where + ": a map's -mm is not applied");
            if (!map.name.empty()) entry.maps[std::string{slot->second}] = map;
        } else if (statement.keyword == "#") {
            if (take_word(arguments) == mtl_extension) add_extension(arguments, where);
        } else if (!contains(" tf kt map_ka map_ns refl map_refl sharpness ps pc pcr aniso anisor "
                             "map_pr map_pm map_ps km ",
                             " " + statement.keyword + " ")) {
            entry.warnings.push_back(fmt::format("{}: skipped \"{}\", which is not MTL", where,
                                                 excerpt(statement.keyword)));
        }
    }

    MtlEntry finish() {
        if (numbers.contains("d")) numbers.erase("Tr");
        std::stringstream clean;
        clean << "newmtl m\n";
        for (const auto& [keyword, values] : numbers) clean << keyword << ' ' << values << '\n';
        std::map<std::string, int> names;
        std::vector<tinyobj::material_t> materials;
        std::string ignored;
        tinyobj::LoadMtl(&names, &materials, &clean, &ignored, &ignored);

        const tinyobj::material_t& read = materials.at(0);
        const auto color = [](const double* c) {
            return Color{as_typed(c[0]), as_typed(c[1]), as_typed(c[2])};
        };
        Material& material = entry.material;
        entry.has_kd = numbers.contains("Kd");
        material.ka = color(read.ambient);
        if (entry.has_kd) material.kd = color(read.diffuse);
        material.ks = color(read.specular);
        if (!numbers.contains("Ks") && entry.maps.contains("specular_map")) material.ks = Color{1};
        material.ke = color(read.emission);
        if (numbers.contains("Ns")) material.shininess = as_typed(read.shininess);
        if (numbers.contains("Ni") && read.ior >= 0.1 && read.ior <= 10)
            material.ior = as_typed(read.ior);
        material.opacity = as_typed(read.dissolve);
        material.roughness = numbers.contains("Pr") ? as_typed(read.roughness) : -1;
        material.metalness = as_typed(read.metallic);
        if (numbers.contains("illum") && read.illum <= 1) material.ks = Color{0};
        if (numbers.contains("illum") && read.illum == 0) {
            material.unlit = true;
            entry.warnings.push_back(
                fmt::format("{}: material \"{}\" has illum 0, so lights do not affect it; "
                            "switch \"unlit\" off to light it",
                            entry.where, excerpt(material.name)));
        }
        return entry;
    }
};

}  // namespace

std::string material_name(std::string_view arguments) {
    return valid_utf8(unquoted(without_comment(arguments)));
}

std::vector<MtlEntry> parse_mtl(std::string_view text, const fs::path& file) {
    std::vector<MtlEntry> entries;
    std::optional<Draft> draft;
    const std::string name = utf8(file.filename());
    for (Statements statement{text}; statement.next();) {
        const std::string where = fmt::format("{}:{}", name, statement.line);
        if (statement.keyword == "newmtl") {
            if (draft) entries.push_back(draft->finish());
            draft = Draft{{.material = {.name = material_name(statement.arguments)},
                           .where = where,
                           .folder = file.parent_path(),
                           .under_own_heading = text.starts_with(own_mtl_heading)}};
        } else if (draft) {
            draft->add(statement, where);
        }
    }
    if (draft) entries.push_back(draft->finish());
    return entries;
}

}  // namespace phonglab
