// Which extensions are read, which cannot change a still picture, and which are left out.
#pragma once

#include "phonglab/io/gltf/asset.hpp"

namespace phonglab::gltf {

// Refuses a file that requires an extension that is not read, and notes those that it only uses.
void check_extensions(Asset& asset);

// Notes what is left out of a material that is drawn.
void note_left_out(Asset& asset, const tinygltf::Material& material);

bool is_required(const Asset& asset, std::string_view name);

}  // namespace phonglab::gltf
