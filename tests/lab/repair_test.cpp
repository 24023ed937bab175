#include "lab/check/repair.hpp"

#include "lab/document/shader_files.hpp"
#include "lab/shading/choices.hpp"
#include "phonglab/io/text.hpp"
#include "support/drawing.hpp"

namespace phonglab {
namespace {

// Each pair is a text of the lesson's shader, and what the student makes of it.
using Rewrites = std::vector<std::pair<std::string, std::string>>;

class RepairTask {
public:
    explicit RepairTask(const char* lesson) : given{load_scene(assets / "lessons" / lesson)} {
        bind_by_roles(studio_.renderer);
    }

    Repair judge(const Scene& scene) {
        return judge_repair(studio_.renderer, given.shader, scene, anchored(assets));
    }

    [[nodiscard]] Scene rewritten(const Rewrites& rewrites) const {
        Scene scene = given;
        for (const auto& [before, after] : rewrites) {
            Shader& shader = scene.shader;
            ShaderStage& stage =
                contains(shader.fragment.source, before) ? shader.fragment : shader.vertex;
            REQUIRE(contains(stage.source, before));
            stage = {replaced(stage.source, before, after), stage.file, true};
        }
        return scene;
    }

    Repair after(const Rewrites& rewrites) { return judge(rewritten(rewrites)); }

    const Scene given;

private:
    Studio studio_{true};
};

const Rewrites::value_type unit_v{"= eye - position", "= normalize(eye - position)"};

}  // namespace

TEST_CASE("any correct repair counts") {
    RepairTask glare{"24-debugger.json"};
    CHECK(glare.after({unit_v}) == Repair::done);
    CHECK(glare.after({{"dot(R, V)", "dot(R, V) / length(V)"}}) == Repair::done);
    CHECK(glare.after({{"= eye - position", "= -normalize(position - eye)"}}) == Repair::done);

    RepairTask homework{"25-check.json"};
    const Rewrites::value_type white{"ks * color", "ks"};
    const std::string carried = "mat3(model) * vertex_normal";
    CHECK(homework.after({white, {carried, "vertex_normal * inverse(mat3(model))"}}) ==
          Repair::done);
    CHECK(homework.after({white,
                          {carried, "normal_matrix * vertex_normal"},
                          {"uniform mat4", "uniform mat3 normal_matrix;\nuniform mat4"}}) ==
          Repair::done);
    CHECK(homework.after({white, {carried, "vertex_normal"}}) == Repair::mistaken);
}

TEST_CASE("hiding a mistake does not repair it") {
    RepairTask glare{"24-debugger.json"};
    CHECK(glare.after({}) == Repair::untouched);
    CHECK(glare.after({{"eye - position;", "eye - ;"}}) == Repair::broken);
    CHECK(glare.after({{" + specular", ""}}) == Repair::mistaken);
    CHECK(glare.after({{"max(dot(R, V), 0.0)", "clamp(dot(R, V), 0.0, 1.0)"}}) == Repair::mistaken);
    // These draw the lesson's own scene right, and no other.
    CHECK(glare.after({unit_v, {"RdotV, shininess", "RdotV, 24.0"}}) == Repair::unlike);
    CHECK(glare.after({unit_v, {"kd * color", "0.8 * color"}}) == Repair::unlike);

    Scene scene = glare.rewritten({{"on purpose", "still"}});
    scene.shader.enabled = false;
    scene.objects[0].material["ks"] = Color{0};
    CHECK(glare.judge(scene) == Repair::mistaken);
    choose_value(scene.shader, "ks", {0, 0, 0});
    CHECK(glare.judge(scene) != Repair::done);
    scene.shader = with_stages(
        {}, {anchored(assets / "shaders/equation.frag"), anchored(assets / "shaders/course.vert")});
    CHECK(glare.judge(scene) == Repair::replaced);
    scene.shader = {};
    CHECK(glare.judge(scene) == Repair::replaced);
}

}  // namespace phonglab
