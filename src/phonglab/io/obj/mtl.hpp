#pragma once

#include "phonglab/io/texture_store.hpp"

namespace phonglab {

// The comment that carries what MTL has no statement for: "# phonglab: reflectivity 0.5".
inline constexpr std::string_view mtl_extension = "phonglab:";

// The first line of a library that phonglab wrote. It means what it says, so nothing is guessed
// about its highlights or cut-outs.
inline constexpr std::string_view own_mtl_heading = "# Materials tuned in phonglab";

// One `newmtl`, with its images named but not yet read.
struct MtlEntry {
    struct Map {
        std::string name;
        std::string where;
        Texture placement;
        double bump = 1;
        std::optional<fs::path> file;
    };

    Material material;
    std::string where;  // file:line
    fs::path folder;
    std::map<std::string, Map> maps;  // by the material's key, or "bump"
    Overrides extensions;
    bool has_kd = false;
    bool under_own_heading = false;
    std::vector<std::string> warnings;  // worth saying only if the material is used
};

std::vector<MtlEntry> parse_mtl(std::string_view text, const fs::path& file);

void request_maps(MtlEntry& entry, Finder& finder, TextureStore& store);

// Waits for the entry's images and settles its values.
Material finish_material(const MtlEntry& entry, TextureStore& store);

// A material's name as both `newmtl` and `usemtl` mean it.
std::string material_name(std::string_view arguments);

}  // namespace phonglab
