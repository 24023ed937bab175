#pragma once

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <iostream>
#include <random>
#include <set>

#include "phonglab/io/disk.hpp"
#include "phonglab/io/image/images.hpp"
#include "phonglab/phonglab.hpp"
#include "phonglab/scene/pixels.hpp"

namespace phonglab {

inline const fs::path assets = fs::path{SOURCE_FOLDER} / "assets";
inline const fs::path samples = SAMPLES_FOLDER;

// ctest reads this line as a skip.
inline bool absent(const fs::path& folder) {
    if (!fs::exists(folder)) std::cout << "test skipped: there is no " << folder << '\n';
    return !fs::exists(folder);
}

// A folder that is removed with all it holds.
class Scratch {
public:
    Scratch() { fs::create_directories(path); }
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;
    ~Scratch() {
        std::error_code ignored;
        fs::remove_all(path, ignored);
    }

    fs::path write(std::string_view name, std::string_view bytes) const {
        fs::path file = path / path_from_utf8(name);
        fs::create_directories(file.parent_path());
        write_file(file, bytes);
        return file;
    }
    fs::path paint(std::string_view name, Color color) const {
        return write(name, encode_png(filled_image(2, 2, color)));
    }
    std::shared_ptr<const Model> model(std::string_view obj, std::string_view mtl = "") const {
        write("m.mtl", mtl);
        return load_model(write("m.obj", obj));
    }

    const fs::path path =
        fs::temp_directory_path() / fmt::format("phonglab-{:x}", std::random_device{}());
};

inline std::string warnings_of(const Model& model) {
    return fmt::format("{}", fmt::join(model.warnings, "\n"));
}

inline double area_of(const Model& model) {
    double area = 0;
    const Mesh& mesh = model.mesh;
    for (std::size_t i = 0; i < mesh.indices.size(); i += 3) {
        const auto corner = [&](std::size_t k) {
            return Vec3{mesh.positions[mesh.indices[i + k]]};
        };
        area += glm::length(glm::cross(corner(1) - corner(0), corner(2) - corner(0))) / 2;
    }
    return area;
}

// The greatest difference in any component.
inline double gap(Vec3 a, Vec3 b) {
    return std::max({std::abs(a.x - b.x), std::abs(a.y - b.y), std::abs(a.z - b.z)});
}

inline std::string utf16(std::string_view ascii, bool big_endian = false) {
    std::string bytes = big_endian ? "\xFE\xFF" : "\xFF\xFE";
    for (const char c : ascii) bytes += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
    return bytes;
}

}  // namespace phonglab
