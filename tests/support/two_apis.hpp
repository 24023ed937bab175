#pragma once

#include "lab/shading/bound_shader.hpp"
#include "support/drawing.hpp"

namespace phonglab {

// The program's renderer twice: on OpenGL and on OpenGL ES.
struct TwoApis {
    TwoApis() {
        bind_by_roles(desktop.renderer);
        bind_by_roles(es.renderer);
        REQUIRE(es.gl.is_es);
    }

    static Image picture(Studio& studio, const Scene& scene, int samples = 1) {
        studio.context.make_current();
        return studio.renderer.picture(scene, 64, 64, samples);
    }

    // Of the pixels that are not background, those within 2/255.
    double share_alike(const Scene& scene, int samples = 1) {
        Agreement agreement;
        agreement.add(picture(desktop, scene, samples), picture(es, scene, samples),
                      scene.background);
        return agreement.drawn == 0 ? 1 : agreement.share();
    }

    // A line for each.
    static std::string errors_in(Studio& studio) {
        std::string all;
        for (const ShaderProblem& problem : Inspector{studio.renderer}.shader_problems())
            all += problem.warning ? "" : problem.message + "\n";
        return all;
    }

    Studio desktop{true};
    Studio es{true, true};
};

}  // namespace phonglab
