#include "ui/window/comparing.hpp"

#include <algorithm>

#include "lab/inspect/aiming.hpp"
#include "phonglab/error.hpp"
#include "phonglab/io/files.hpp"
#include "phonglab/scene/camera.hpp"
#include "phonglab/scene/parameter.hpp"

namespace phonglab::ui {
namespace {

bool is_in_use(const Sweep& sweep) {
    return !sweep.path.empty() && !sweep.values.empty();
}

std::size_t steps_of(const Sweep& sweep) {
    return is_in_use(sweep) ? sweep.values.size() : 1;
}

std::size_t columns_of(const Compare& compare) {
    return compare.layout == Layout::grid ? steps_of(compare.columns) : 2;
}

bool has_same_cells(const Compare& a, const Compare& b) {
    const auto same = [](const Sweep& one, const Sweep& other) {
        return one.path == other.path && one.values.size() == other.values.size();
    };
    return a.layout == b.layout && same(a.columns, b.columns) && same(a.rows, b.rows);
}

bool has_own_values(Scene version, const Scene& scene) {
    version.camera = scene.camera;
    version.time = scene.time;
    version.compare = scene.compare;
    return version == scene;
}

// The framed cell and the one framed before it, if those share a row or a column. Otherwise the
// framed cell and its neighbour. The scene takes the value that the two have in common.
void narrow_to_pair(const Comparing& state, Scene& scene, bool keeps_common_value) {
    Compare& compare = scene.compare;
    const std::size_t columns = columns_of(compare);
    const std::size_t cells = columns * steps_of(compare.rows);
    if (cells < 2) {
        compare.columns = Compare{}.columns;
        return;
    }
    const std::size_t one = std::min(state.framed.value_or(0), cells - 1);
    std::size_t other = state.framed_before.value_or(cells);
    if (other >= cells || other == one ||
        (other / columns != one / columns && other % columns != one % columns))
        other = columns == 1 || one % columns > 0 ? (one > 0 ? one - 1 : 1) : one + 1;
    const bool in_a_row = other / columns == one / columns;
    const Sweep along = in_a_row ? compare.columns : compare.rows;
    const Sweep across = in_a_row ? compare.rows : compare.columns;
    const auto value_of = [&](std::size_t cell) {
        return along.values.at(in_a_row ? cell % columns : cell / columns);
    };
    compare.columns = {along.path,
                       {value_of(std::min(one, other)), value_of(std::max(one, other))}};
    compare.rows = {};
    if (!keeps_common_value || !is_in_use(across)) return;
    try {
        set_parameter(scene, across.path,
                      across.values.at(in_a_row ? one / columns : one % columns));
    } catch (const Error&) {
        return;  // the grid could not be drawn either, and said why
    }
}

void leave_grid(Comparing& state, Scene& scene, Glide& glide, Layout layout) {
    state.grid = scene.compare;
    narrow_to_pair(state, scene, layout != Layout::off);
    state.grids_pair = scene.compare.columns;
    const std::optional<Camera> before = std::exchange(state.camera_before_grid, std::nullopt);
    if (before && (glide.is_moving() || scene.camera == glide.destination())) glide.go_to(*before);
}

void enter_grid(Comparing& state, Scene& scene, Glide& glide) {
    Compare& compare = scene.compare;
    if (state.grid && compare.columns == state.grids_pair) {
        compare.columns = state.grid->columns;
        compare.rows = state.grid->rows;
    } else if (compare.columns == Compare{}.columns) {
        compare.columns.values = {"flat", "gouraud", "phong", "blinn-phong"};
    }
    state.camera_before_grid = scene.camera;
    glide.frame_all();
}

std::size_t material_count(const Object& object) {
    return object.model->materials.size();
}

// Those sweeps that set the interpolation or the model.
std::vector<FramedStep> shading_steps(const Comparing& state, Compare& compare) {
    std::vector<FramedStep> steps = framed_steps(state, compare);
    std::erase_if(steps, [](const FramedStep& step) {
        const std::string& path = step.sweep->path;
        return path != "shading.mode" && path != "shading.model" && path != "shading.interpolation";
    });
    return steps;
}

}  // namespace

std::vector<FramedStep> framed_steps(const Comparing& state, Compare& compare) {
    std::vector<FramedStep> steps;
    if (compare.layout == Layout::off) return steps;
    const std::size_t cell = state.framed.value_or(0);
    const std::size_t columns = columns_of(compare);
    if (is_in_use(compare.columns))
        steps.push_back({&compare.columns, cell % columns % compare.columns.values.size()});
    if (compare.layout == Layout::grid && is_in_use(compare.rows))
        steps.push_back({&compare.rows, cell / columns % compare.rows.values.size(), true});
    return steps;
}

std::vector<Cell> compared_cells(Picture& picture, const Scene& scene) {
    if (scene.compare.layout == Layout::off || picture.scene().lesson != scene.lesson ||
        !has_same_cells(picture.scene().compare, scene.compare))
        return {};
    try {
        return picture.cells();
    } catch (const Error&) {
        return {};  // the picture says why
    }
}

void follow_comparison(Comparing& state, const Scene& scene, const std::vector<Cell>& cells) {
    if (!has_same_cells(state.started, scene.compare)) {
        state.started = scene.compare;
        state.framed.reset();
        state.framed_before.reset();
    }
    if (state.framed || cells.empty()) return;
    const auto own = std::ranges::find_if(
        cells, [&](const Cell& cell) { return has_own_values(cell.scene, scene); });
    state.framed = (own == cells.end() ? cells.back() : *own).number;
}

void frame_cell(Comparing& state, std::size_t number) {
    if (state.framed != number) state.framed_before = std::exchange(state.framed, number);
}

void draw_cell_frame(const Comparing& state, Picture& picture, const PictureArea& area) {
    const Compare& compare = picture.scene().compare;
    const std::vector<Cell> cells = compared_cells(picture, picture.scene());
    if (!state.framed || *state.framed >= cells.size() || cells.size() < 2 ||
        compare.layout == Layout::difference)
        return;
    const Cell& cell = cells[*state.framed];
    Vec2 from = area.on_screen(cell.corner);
    Vec2 to = area.on_screen(cell.corner + cell.size);
    if (compare.layout == Layout::split)
        (cell.number == 0 ? to : from).x = area.corner.x + compare.split * area.size.x;
    const double inset = em(0.15F);
    ImGui::GetWindowDrawList()->AddRect(to_imgui(from + inset), to_imgui(to - inset),
                                        ImGui::GetColorU32(ImGuiCol_CheckMark, 0.6F), em(0.3F), 0,
                                        em(0.08F));
}

void set_layout(Comparing& state, Scene& scene, Glide& glide, Layout layout) {
    Compare& compare = scene.compare;
    if (layout == compare.layout) return;
    if (compare.layout == Layout::grid) leave_grid(state, scene, glide, layout);
    // A user's shader would draw every mode alike.
    if (compare.layout == Layout::off && compare.columns.path == "shading.mode" &&
        has_shader(scene) && scene.shader.particles == 0)
        compare.columns = {"shader.enabled", {"true", "false"}};
    if (layout == Layout::grid) enter_grid(state, scene, glide);
    compare.layout = layout;
}

void set_mode(const Comparing& state, Scene& scene, const Mode& mode) {
    Shading chosen = scene.shading;
    mode.apply(chosen);
    Shading own = chosen;
    for (const FramedStep& step : shading_steps(state, scene.compare)) {
        const std::string key = step.sweep->path.substr(step.sweep->path.find('.') + 1);
        step.value() = key == "mode"
                           ? std::string{mode.key}
                           : std::get<std::string>(find_parameter<Shading>(key)->get(chosen));
        if (key != "model") own.interpolation = scene.shading.interpolation;
        if (key != "interpolation") own.model = scene.shading.model;
    }
    scene.shading = own;
}

Scene framed_scene(const Comparing& state, Picture& picture, const Scene& scene) {
    const std::vector<Cell> cells = compared_cells(picture, scene);
    if (!state.framed || *state.framed >= cells.size()) return scene;
    // The picture is a frame behind, and the selection must fit what is returned.
    const Scene& version = cells[*state.framed].scene;
    const bool fits =
        version.objects.size() == scene.objects.size() &&
        version.lights.size() == scene.lights.size() &&
        std::ranges::equal(version.objects, scene.objects, {}, material_count, material_count);
    return fits ? version : scene;
}

Shading framed_shading(const Comparing& state, const Scene& scene) {
    Scene bare{.shading = scene.shading, .compare = scene.compare};
    Compare compare = scene.compare;
    try {
        for (const FramedStep& step : shading_steps(state, compare))
            set_parameter(bare, step.sweep->path, step.value());
    } catch (const Error&) {
        return scene.shading;
    }
    return bare.shading;
}

Camera with_all_in_sight(const Camera& camera, const Scene& scene, glm::ivec2 size) {
    size = glm::max(size, 1);
    const Camera whole = fitted(camera, scene_bounds(scene), double(size.x) / size.y);
    if (scene.compare.layout != Layout::grid) return whole;
    Scene aimed = scene;
    aimed.camera = whole;
    try {
        return filling(whole, Comparison{Medium::window}.cells(aimed, size));
    } catch (const Error&) {
        return whole;
    }
}

}  // namespace phonglab::ui
