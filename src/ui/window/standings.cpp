#include "ui/window/standings.hpp"

#include <algorithm>

#include "lab/inspect/sweep_words.hpp"
#include "phonglab/error.hpp"
#include "phonglab/io/files.hpp"
#include "phonglab/io/json/presets.hpp"
#include "phonglab/io/json/scene_file.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/render/inspector.hpp"
#include "ui/panels/selection.hpp"
#include "ui/window/shader_obstacles.hpp"

namespace phonglab::ui {
namespace {

// Removes `start` from the front of `text`, if it is there.
bool take_prefix(std::string_view& text, std::string_view start) {
    if (!text.starts_with(start)) return false;
    text.remove_prefix(start.size());
    return true;
}

bool take_item(std::string_view& path, const std::string& list, std::size_t index) {
    return take_prefix(path, list + ".*.") ||
           take_prefix(path, list + '.' + std::to_string(index) + '.');
}

// A named material's own values win over those for all of them, and the back's over both.
std::optional<std::string> control_in_object(std::string_view rest, const Object& object,
                                             const Selection& selection) {
    const std::vector<Material>& materials = object.model->materials;
    const std::string& name =
        materials.at(std::min(selection.material.value_or(0), materials.size() - 1)).name;
    const bool is_one = selection.material || materials.size() == 1;
    const auto as_material = [&](bool applies) -> std::optional<std::string> {
        if (!applies) return {};
        return "material." + std::string{rest};
    };
    const auto is_in = [&](const Overrides& overrides) {
        return overrides.contains(rest.substr(0, rest.find('.')));
    };
    if (take_prefix(rest, "back_material.")) return as_material(selection.back);
    if (take_prefix(rest, "materials." + name + '.')) return as_material(is_one && !selection.back);
    if (!take_prefix(rest, "material.")) return "object." + std::string{rest};
    const auto own = object.materials.find(name);
    return as_material(!selection.back &&
                       (!is_one || own == object.materials.end() || !is_in(own->second)));
}

// Whether a sweep of something wider than the control sets it too.
bool covers(const std::string& swept, const Sweep& sweep, std::string_view control) {
    if (swept == "shading.mode") return is_one_of(control, "shading.model shading.interpolation");
    if (swept == "light.color")
        return is_one_of(control, "light.color light.strength light.diffuse light.specular");
    if (swept == "light.diffuse") return is_one_of(control, "light.color light.strength");
    if (swept == "ground") return control == "ground.enabled";
    if (swept == "material.preset") {
        return take_prefix(control, "material.") &&
               std::ranges::all_of(sweep.values, [&](const std::string& name) {
                   return material_presets().contains(name) &&
                          material_presets().at(name).contains(control);
               });
    }
    if (!take_prefix(control, swept + '.')) return false;
    return std::ranges::all_of(sweep.values, [&](const std::string& value) {
        return !value.starts_with('{') || contains(value, '"' + std::string{control} + '"');
    });
}

std::optional<int> swept_component(std::string_view swept, const std::string& control) {
    if (!take_prefix(swept, control + '.') || swept.size() != 1) return {};
    const std::size_t at = std::string_view{"012xyzrgb"}.find(swept);
    return at == std::string_view::npos ? std::nullopt : std::optional{static_cast<int>(at % 3)};
}

Obstacle overridden_by(const FramedStep& step) {
    return {"The comparison sets it",
            "stops comparing " + plain_name(step.sweep->path) + ", and keeps the framed picture",
            [path = step.sweep->path, value = step.value(), rows = step.is_rows](Scene& scene) {
                drop_sweep(scene.compare, rows);
                try {
                    set_parameter(scene, path, value);
                } catch (const Error&) {
                    return;  // there was no such picture to keep
                }
            }};
}

// The framed one first. Where the camera is, and when, makes no control act.
std::vector<Scene> versions_of(const Scene& scene, const std::vector<Cell>& cells,
                               std::size_t framed) {
    std::vector<Scene> versions;
    versions.reserve(cells.size());
    for (const Cell& cell : cells) versions.push_back(cell.scene);
    if (framed < versions.size()) std::swap(versions.front(), versions[framed]);
    if (versions.empty()) versions.push_back(scene);
    for (Scene& version : versions) {
        version.camera.reset();
        version.time = 0;
    }
    return versions;
}

}  // namespace

std::optional<std::string> control_at(std::string_view path, const Scene& scene,
                                      const Selection& selection) {
    if (take_item(path, "lights", selection.light)) return "light." + std::string{path};
    if (selection.object < scene.objects.size() && take_item(path, "objects", selection.object))
        return control_in_object(path, scene.objects[selection.object], selection);
    if (path.starts_with("lights.") || path.starts_with("objects.")) return {};
    return std::string{path};
}

void Standings::look_at(const std::vector<Cell>& cells, const Compare& opened, bool mid_drag) {
    opened_ = opened;
    std::vector<Scene> versions = versions_of(scene_, cells, comparing_.framed.value_or(0));
    std::shared_ptr<const BoundShader> bound = bound_shader_in(renderer_);
    const bool has_program = Inspector{renderer_}.shader_reading() != nullptr;
    if (versions == versions_ && bound == bound_ && has_program == has_program_) return;
    // Under a shader they are too slow to find anew at each step of a drag.
    if (has_program && mid_drag) return;
    versions_ = std::move(versions);
    bound_ = std::move(bound);
    has_program_ = has_program;
    known_.clear();
}

Standing Standings::judged(const std::vector<Scene>& versions, const std::string& control) const {
    Standing standing;
    for (const Scene& version : versions) {
        const std::optional<bool> offered = is_offered(version, selection_, control);
        if (offered) standing.offered = *offered || standing.offered.value_or(false);
        if (!offered.value_or(true)) continue;
        const bool is_users = has_program_ && has_shader(version) && version.shader.particles == 0;
        std::optional<Obstacle> obstacle;
        try {
            obstacle = is_users ? obstacle_under_shader(version, selection_, control, bound_.get())
                                : obstacle_to(version, selection_, control);
        } catch (const Error&) {
            obstacle.reset();  // a scene that cannot be drawn is mended through these controls
        }
        if (!obstacle) return {standing.offered};
        if (!standing.obstacle) standing.obstacle = std::move(obstacle);
    }
    return standing;
}

void Standings::add_sweeps(Standing& standing, const std::string& control) const {
    for (const FramedStep& step : framed_steps(comparing_, scene_.compare)) {
        const Sweep& sweep = *step.sweep;
        const std::optional<std::string> swept = control_at(sweep.path, scene_, selection_);
        if (!swept) continue;
        const std::optional<int> component = swept_component(*swept, control);
        const bool is_it = *swept == control;
        if (covers(*swept, sweep, control) ||
            (is_it && (takes_file(sweep.path) || control.starts_with("shader.uniforms.")))) {
            standing.obstacle = overridden_by(step);
        } else if (is_it || (component && control != "light.color")) {
            const auto same_axis = [&](const Compare& compare) -> const Sweep& {
                return step.is_rows ? compare.rows : compare.columns;
            };
            std::string as_opened = step.value();
            for (const Sweep* earlier : {&same_axis(comparing_.started), &same_axis(opened_)}) {
                if (earlier->path == sweep.path && earlier->values.size() == sweep.values.size())
                    as_opened = earlier->values[step.step];
            }
            standing.swept = SweptValue{&step.value(), as_opened, component};
        }
    }
}

Standing Standings::of(const std::string& control) {
    const std::tuple key{control, selection_.object, selection_.material, selection_.back,
                         selection_.light};
    if (!known_.contains(key)) known_[key] = judged(versions_, control);
    Standing standing = known_.at(key);
    add_sweeps(standing, control);
    return standing;
}

void Standings::enable(const std::string& control, const ImageChooser& chooser) {
    std::string last_reason;
    remove_obstacles(scene_, selection_, chooser, [&]() -> std::optional<Obstacle> {
        std::vector<Cell> cells;
        try {
            if (scene_.compare.layout != Layout::off)
                cells = Comparison{Medium::window}.cells(scene_, {4096, 4096});
        } catch (const Error&) {
            cells.clear();
        }
        Standing standing =
            judged(versions_of(scene_, cells, comparing_.framed.value_or(0)), control);
        add_sweeps(standing, control);
        if (!standing.obstacle) return {};
        // An obstacle that comes straight back is the comparison's doing.
        const std::vector<FramedStep> steps = framed_steps(comparing_, scene_.compare);
        const std::string& reason = standing.obstacle->reason;
        if (std::exchange(last_reason, reason) != reason || steps.empty()) return standing.obstacle;
        last_reason.clear();
        return overridden_by(steps.front());
    });
}

}  // namespace phonglab::ui
