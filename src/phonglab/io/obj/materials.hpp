#pragma once

#include <cstdint>

#include "phonglab/io/obj/mtl.hpp"
#include "phonglab/scene/model.hpp"

namespace phonglab {

// Matches an OBJ file's `usemtl` names with the entries of its libraries. The order of the two
// statements does not matter.
class ObjMaterials {
public:
    explicit ObjMaterials(fs::path obj) : obj_{std::move(obj)} {}

    void add_library(std::string_view arguments, std::size_t line);

    // The model's number for a material that a face uses. Faces before any `usemtl` pass no name.
    std::uint32_t use(const std::optional<std::string>& name, std::size_t line);

    // Once every face is known: starts reading the images of the materials in use.
    void request_images();

    void finish(Model& model);

private:
    struct Use {
        std::optional<std::string> name;
        std::size_t line = 0;
        MtlEntry* entry = nullptr;
    };

    void read_library(const fs::path& file);
    MtlEntry* match(const Use& use);
    void warn(std::size_t line, std::string_view what);

    fs::path obj_;
    Finder finder_{{anchored(obj_).parent_path()}};
    std::map<std::string, MtlEntry> entries_;
    std::vector<std::string> libraries_named_;
    bool library_missing_ = false;
    std::map<std::optional<std::string>, std::uint32_t> numbers_;
    std::vector<Use> uses_;
    std::vector<fs::path> reads_;
    TextureStore store_;
};

}  // namespace phonglab
