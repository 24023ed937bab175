// What the writers of exported files share.
#pragma once

#include "lab/export/export.hpp"
#include "phonglab/gl/program.hpp"
#include "phonglab/lighting/stage.hpp"

namespace phonglab {

struct ExportedPart {
    struct Map {
        std::string uniform;
        std::string file;
        bool srgb = false;
        std::array<Wrap, 2> wraps{};
        bool nearest = false;
    };

    const Piece* piece = nullptr;
    std::string shaders;  // the files' common stem
    ProgramSource source;
    std::string mesh;
    std::vector<Map> maps;

    // For SHADERed, which takes no model matrix and one order of attributes.
    std::string placed_mesh;
    std::string default_vertex_shader;
};

struct ExportPlan {
    const Stage& stage;
    ExportOptions options;
    std::vector<ExportedPart> parts;
    std::vector<std::string> left_out;
};

// Those of `uniforms` that the source declares and that matter to their kind of light.
Uniforms used_by(const Uniforms& uniforms, const ProgramSource& source);

std::string engine_header(const ExportPlan& plan);
std::string shadered_project(const ExportPlan& plan);

}  // namespace phonglab
