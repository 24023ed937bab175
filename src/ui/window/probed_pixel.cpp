#include "ui/window/probed_pixel.hpp"

#include <algorithm>
#include <utility>

#include "lab/inspect/rays.hpp"
#include "phonglab/scene/camera.hpp"

namespace phonglab::ui {
namespace {

double pixels_per_slope(const Cell& cell) {
    const Camera camera = camera_of(cell.scene, double(cell.size.x) / cell.size.y);
    return cell.size.y / 2.0 / std::tan(glm::radians(camera.fov_y) / 2);
}

glm::ivec2 current_pixel(const ProbedPixel& probed, Picture& picture) {
    const std::vector<Cell> cells = picture.cells();
    const Cell& cell = cells[std::min(probed.cell_number, cells.size() - 1)];
    const Vec2 own =
        probed.place.value_or(Vec2{0}) * pixels_per_slope(cell) + Vec2{cell.size} / 2.0;
    return cell.corner + glm::ivec2{glm::clamp(own, Vec2{0}, Vec2{cell.size - 1})};
}

}  // namespace

void probe_at(ProbedPixel& probed, Picture& picture, glm::ivec2 pixel) {
    const Cell cell = picture.cell_at(pixel);
    const Vec2 at = Vec2{cell.own_pixel(pixel)} + 0.5;
    probed.cell_number = cell.number;
    probed.place = (at - Vec2{cell.size} / 2.0) / pixels_per_slope(cell);
}

bool select_at(Selection& selection, Picture& picture, glm::ivec2 pixel) {
    const Cell cell = picture.cell_at(pixel);
    const Stage stage =
        make_stage(cell.scene, viewpoint_of(cell.scene, double(cell.size.x) / cell.size.y));
    const Vec2 at = Vec2{cell.own_pixel(pixel)} + 0.5;
    const std::vector<Hit> hits =
        hits_along(stage, segment_through(stage.viewpoint, {at.x, cell.size.y - at.y}, cell.size));
    if (hits.empty() || hits.front().piece->is_ground) return false;
    const Piece& piece = *hits.front().piece;
    selection.object = piece.object;
    selection.material = piece.part.material;
    selection.back = piece.faces == Faces::back;
    return true;
}

void refresh(ProbedPixel& probed, Picture& picture, Renderer& renderer, Drawer drawer) {
    if (drawer == Drawer::closed) return;
    probed.pixel = current_pixel(probed, picture);
    const std::tuple now{picture.frames_drawn(), probed.pixel, drawer};
    if (probed.made_for == now || picture.is_behind()) return;
    // The probe asks the driver through programs of its own.
    if (drawer == Drawer::probe && probed.place && probed.compiled_for != picture.needs()) {
        if (!picture.sign.announce(compiling_sign)) return;
        probed.compiled_for = picture.needs();
    }
    probed.made_for = now;
    probed.row = picture.row(probed.pixel.y);
    probed.result = {};
    if (!probed.place) return;
    const Cell& cell = probed.cell = picture.cell_at(probed.pixel);
    const glm::ivec2 pixel = cell.own_pixel(probed.pixel);
    if (drawer == Drawer::probe) probed.result = probe(renderer, cell.scene, cell.size, pixel);
}

const LightShare* shown_light(const Terms& terms, std::size_t selected_light) {
    if (terms.lights.empty()) return nullptr;
    const auto selected = std::ranges::find(terms.lights, selected_light, &LightShare::index);
    return selected == terms.lights.end() ? terms.lights.data() : &*selected;
}

}  // namespace phonglab::ui
