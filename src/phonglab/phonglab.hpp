// Everything a host program needs. The headers named here, and those they include, are the
// library's public interface; the rest of the tree may change from release to release.
#pragma once

#include "phonglab/error.hpp"
#include "phonglab/io/files.hpp"
#include "phonglab/render/renderer.hpp"
#include "phonglab/scene/scene.hpp"
