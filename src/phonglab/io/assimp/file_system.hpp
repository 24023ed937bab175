#pragma once

#include <assimp/DefaultIOSystem.h>

#include <optional>

#include "phonglab/io/finder.hpp"

namespace phonglab {

// The file in a spelling that Assimp takes, if it is in another: text with a byte-order mark, STL
// in capitals, binary STL with bytes after its last triangle, or PLY that needs a safer header.
std::optional<std::string> respelt(const fs::path& file);

// What Assimp opens files through. It finds side files, such as a glTF's buffers, as textures are
// found, and notes them in the model's reads.
class AssimpFiles : public Assimp::IOSystem {
public:
    // `stand_in`, if there is one, is served in place of the model's own file.
    AssimpFiles(std::vector<fs::path>& reads, std::optional<std::string> stand_in)
        : reads_{reads}, stand_in_{std::move(stand_in)} {}

    Assimp::IOStream* Open(const char* name, const char* mode) override;
    void Close(Assimp::IOStream* stream) override { disk_.Close(stream); }
    bool Exists(const char* name) const override { return disk_.Exists(name); }
    [[nodiscard]] char getOsSeparator() const override { return disk_.getOsSeparator(); }
    bool ComparePaths(const char* a, const char* b) const override {
        return disk_.ComparePaths(a, b);
    }

private:
    Assimp::DefaultIOSystem disk_;  // no base class, since Assimp 6 has made it final
    std::vector<fs::path>& reads_;  // the model's own file comes first
    std::optional<std::string> stand_in_;
};

}  // namespace phonglab
