// The readers behind load_model(), and what they share.
#pragma once

#include <array>
#include <cstdint>

#include "phonglab/error.hpp"
#include "phonglab/io/disk.hpp"
#include "phonglab/io/files.hpp"
#include "phonglab/mesh/soup.hpp"

namespace phonglab {

inline constexpr std::string_view model_formats = "OBJ, glTF, GLB, FBX, DAE, PLY and STL";

// Each fills in a model whose options are set. `file` is as the user named it, for messages.
void read_obj(const fs::path& file, Model& model, const Listener& listener);
void read_gltf(const fs::path& file, Model& model, const Listener& listener);
void read_with_assimp(const fs::path& file, Model& model, const Listener& listener);

// Refuses a file whose own headers show it to be cut short or past the limits. Assimp would
// allocate for such a file first, or read it in part without a word.
// `stand_in`, if there is one, is checked in place of the file's own bytes.
void check_container(const fs::path& file, const std::optional<std::string>& stand_in);

// How many bytes a binary STL that starts like this takes up, by its count of triangles.
std::uint64_t binary_stl_size(std::string_view start);

// Whether an STL of this start and size is text. Binary ones often start with "solid" too.
bool is_text_stl(std::string_view start, std::uint64_t size);

// What a file that starts like this is in place of a model, such as a web page; else empty.
std::string_view mistaken_download(std::string_view start);

void check_triangle_count(std::uintmax_t triangles, const fs::path& file);

// Throws if the listener cancels.
void report_progress(const Listener& listener, double fraction);

// Adds a face of any number of corners.
class FaceCutter {
public:
    void add(Soup& soup, std::span<const Corner> corners, std::uint32_t material,
             std::uint32_t group);

private:
    std::vector<Vec3> outline_;
    std::vector<std::array<std::uint32_t, 3>> triangles_;
};

// For a file that holds `only` "lines", "points" or "curves".
Error no_faces(const fs::path& file, std::string_view only);

// Scanners write NaN where they measured nothing. That is harmless until a face uses the vertex.
class UnusableVertices {
public:
    // Positions come in rising order. `fault` follows the file's name, as in ":12: ...".
    void add(std::uint32_t position, std::string fault) {
        faults_.push_back({position, std::move(fault)});
    }

    // To be asked of every face.
    bool spoil(std::span<const Corner> face);

    // Throws if 1% of the faces or more were spoilt, and warns of fewer. Moves those positions onto
    // the surface, where they add nothing to its bounds.
    void finish(Soup& soup, const fs::path& file, std::vector<std::string>& warnings) const;

private:
    struct Fault {
        std::uint32_t position;
        std::string text;
    };

    std::vector<Fault> faults_;
    std::string first_used_;
    std::size_t faces_ = 0;
    std::size_t spoilt_ = 0;
};

// Applies what holds for a material from any file: Ka of all 0 or all 1 means "none", and a
// value that would hide the surface or its texture is taken for an exporter's slip. Each guess is
// added to `warnings`, starting with `where`.
void settle_material(Material& material, std::string_view where,
                     std::vector<std::string>& warnings);

// Puts a "bump" map where it belongs, since exporters use that word for both kinds.
void set_bump_map(Material& material, const Texture& map);

}  // namespace phonglab
