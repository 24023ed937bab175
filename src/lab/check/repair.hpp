// Whether a student has repaired the shader that a lesson gave them. Its text is never compared
// with an answer: any shader that computes the equation is right.
#pragma once

#include "phonglab/io/disk.hpp"
#include "phonglab/render/renderer.hpp"

namespace phonglab {

enum class Repair {
    untouched,
    replaced,  // removed, or one of the program's own shaders has taken its place
    broken,    // it does not compile
    mistaken,  // the check finds a mistake
    unlike,    // the check finds none, but its pictures are not the equation's
    done,
};

// `given` is the shader that the lesson began with. Of the student's scene only the shader counts,
// and the type of the first light, which is the one it is tried with. `examples` is the folder of
// the program's own files.
Repair judge_repair(Renderer& renderer, const Shader& given, const Scene& scene,
                    const fs::path& examples);

}  // namespace phonglab
