// Finds the files that a model names, which were often named on somebody else's computer.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "phonglab/io/disk.hpp"

namespace phonglab {

struct Found {
    fs::path file;
    bool guessed = false;  // it is not where, or not what, the name says
};

class Finder {
public:
    // Names are tried against each folder in turn.
    explicit Finder(std::vector<fs::path> folders) : folders_{std::move(folders)} {}

    std::optional<Found> find(std::string_view name);

private:
    struct Entry {
        std::string spelling;
        fs::path path;
    };
    using Listing = std::multimap<std::u32string, Entry>;  // by the name's loosest spelling

    const Listing& listing(const fs::path& folder);
    std::optional<fs::path> entry_like(const fs::path& folder, std::string_view name);
    std::optional<fs::path> follow(fs::path folder, std::string_view relative);
    std::optional<fs::path> search(std::string_view name);
    std::optional<fs::path> as_written(std::string_view name);

    std::vector<fs::path> folders_;
    std::map<fs::path, Listing> listings_;
};

// "a%20b" is "a b". A percent sign without two digits stays.
std::string percent_decoded(std::string_view name);

// Whether it is in the folder or under it, once links and ".." are followed.
bool lies_below(const fs::path& file, const fs::path& folder);

inline constexpr std::string_view model_extensions = ".obj .gltf .glb .fbx .dae .ply .stl";

// Of the images that are read, in the order in which they are tried in place of another.
inline constexpr std::string_view image_extensions =
    ".png .jpg .jpeg .tga .bmp .dds .hdr .tif .tiff .webp";

bool is_image_name(const fs::path& file);

// The images in the file's folder that have its name and another extension.
std::vector<fs::path> sibling_images(const fs::path& file);

// The images beside a model and in the texture folders near it.
std::vector<fs::path> images_near(const fs::path& model);

}  // namespace phonglab
