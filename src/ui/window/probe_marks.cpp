#include "ui/window/probe_marks.hpp"

#include "phonglab/scene/camera.hpp"
#include "phonglab/scene/geometry.hpp"

namespace phonglab::ui {
namespace {

void probe_arrows(const ProbedSurface& surface, std::size_t selected_light,
                  const Overlay& overlay) {
    const Terms& terms = surface.terms;
    const Vec3 p = terms.position;
    // The same length on the screen, however far away the point is.
    const double length =
        glm::distance(p, overlay.viewpoint.eye()) / overlay.viewpoint.projection[1][1] * 0.5;
    for (std::size_t i = 0; i < surface.vertices.size(); ++i) {
        overlay.line(surface.vertices[i].position, surface.vertices[(i + 1) % 3].position,
                     packed(Color{1}, 0.8));
    }
    const auto show = [&](char name, Vec3 direction) {
        overlay.arrow(p, p + direction * length, vector_color(name), {&name, 1});
    };
    if (const LightShare* light = shown_light(terms, selected_light)) {
        const Vec3 l = light->l;
        show('r', glm::reflect(-l, terms.n));
        show('l', l);
        show('h', unit(l + terms.v));  // over l, which it lies along as seen from the eye
    }
    show('n', terms.n);
    show('v', terms.v);
}

}  // namespace

void mark_pixel(const ProbedPixel& probed, const PictureArea& area, std::size_t selected_light) {
    if (!probed.place) return;
    ImGui::PushClipRect(to_imgui(area.corner), to_imgui(area.corner + area.size), true);
    if (!probed.result.surfaces.empty()) {
        const Cell& cell = probed.cell;
        const Vec2 corner = area.on_screen(cell.corner);
        probe_arrows(probed.result.surfaces.front(), selected_light,
                     {viewpoint_of(cell.scene, double(cell.size.x) / cell.size.y), corner,
                      area.on_screen(cell.corner + cell.size) - corner});
    }
    const ImVec2 at = to_imgui(area.on_screen(Vec2{probed.pixel} + 0.5));
    ImDrawList& draw = *ImGui::GetWindowDrawList();
    draw.AddCircle(at, em(0.25F), packed(Color{0}), 0, em(0.2F));
    draw.AddCircle(at, em(0.25F), packed(Color{1}), 0, em(0.08F));
    ImGui::PopClipRect();
}

void mark_row(const ProbedPixel& probed, const PictureArea& area) {
    const double y = probed.pixel.y + 0.5;
    ImGui::PushClipRect(to_imgui(area.corner), to_imgui(area.corner + area.size), true);
    ImGui::GetWindowDrawList()->AddLine(to_imgui(area.on_screen({0, y})),
                                        to_imgui(area.on_screen({area.pixels.x, y})),
                                        ImGui::GetColorU32(ImGuiCol_CheckMark));
    ImGui::PopClipRect();
}

}  // namespace phonglab::ui
