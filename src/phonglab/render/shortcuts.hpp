#pragma once

#include <map>

#include "phonglab/scene/model.hpp"

namespace phonglab {

// What a draft may do otherwise than the exact picture.
struct Shortcuts {
    bool small_shadows = false;
    // By stand-in. Each is drawn with its original's programs, which are compiled already.
    std::map<const Model*, const Model*> originals;

    [[nodiscard]] const Model& original_of(const Model& model) const {
        const auto found = originals.find(&model);
        return found == originals.end() ? model : *found->second;
    }
};

}  // namespace phonglab
