#include "lab/inspect/debugger/meaning.hpp"

#include "lab/inspect/rays.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/scene/geometry.hpp"

namespace phonglab::debug {
namespace {

bool mentions(std::string_view name, std::string_view words) {
    return std::ranges::any_of(words_of(words),
                               [&](std::string_view word) { return contains(name, word); });
}

Vec3 unprojected(const Viewpoint& viewpoint, const glm::dvec4& clip) {
    const glm::dvec4 point =
        glm::inverse(viewpoint.view) * (glm::inverse(viewpoint.projection) * clip);
    return Vec3{point} / point.w;
}

}  // namespace

Meaning meaning_of(const Leaf& leaf) {
    if (leaf.type.scalar != glsl::Scalar::real || leaf.type.columns > 1 ||
        leaf.numbers.size() < 3 || !is_finite(leaf))
        return Meaning::numbers;
    const Vec3 v{leaf.numbers[0], leaf.numbers[1], leaf.numbers[2]};
    const bool is_unit =
        std::abs(glm::length(v) - 1) < 1e-3 && (leaf.numbers.size() == 3 || leaf.numbers[3] == 0);
    const bool is_expression = contains(leaf.name, "(") && !leaf.name.ends_with("()");
    const std::string name = is_expression ? "" : lower(leaf.name.substr(leaf.name.rfind('.') + 1));
    if (mentions(name, "dir norm tangent")) return Meaning::direction;
    if (mentions(name, "col diffuse spec ambient emi albedo tint pixel") ||
        is_one_of(name, "ka kd ks ke la ld ls ia id is cd cl ca rgb"))
        return Meaning::color;
    if (mentions(name, "pos point coord cent atten place") || is_one_of(name, "p at eye"))
        return Meaning::numbers;
    if (is_unit) return Meaning::direction;
    if (mentions(name, "vertex eye cam view")) return Meaning::numbers;
    if (is_one_of(name, "n l v r h e nw") && leaf.numbers.size() == 3) return Meaning::direction;
    return std::min({v.x, v.y, v.z}) >= 0 ? Meaning::color : Meaning::numbers;
}

bool lights_in_view_space(const PixelTrace& trace) {
    const Layer& layer = trace.layers[trace.layer];
    if (!layer.piece || layer.count < 3 || trace.subject.is_built_in) return false;
    const Stage& stage = trace.subject.shot->stage;
    const Vec3 position = *place_of(trace, trace.fragment_run());
    const Mat3 normals =
        Hit{layer.piece, layer.first}.corner_values(layer.piece->model->mesh.normals);
    const Vec3 normal = layer.piece->normal_matrix * (normals * trace.point.weights);
    const Vec3 toward_eye = stage.viewpoint.eye() - position;
    const Mat3 turn{stage.viewpoint.view};
    const std::array in_world{normal, toward_eye, position - stage.origin};
    const std::array in_view{turn * normal, turn * toward_eye};

    const Run& run = trace.runs.back();
    std::vector<Leaf> leaves = inputs_of(run, false);
    for (const Slot& slot : run.slots_of(0))
        leaves.push_back(leaf_of(run, item(run.recording.stores, slot.stores.front())));
    std::ptrdiff_t lead = 0;
    for (const Leaf& leaf : leaves) {
        if (leaf.type.columns > 1 || leaf.numbers.size() < 3) continue;
        const auto lies_along = [&](Vec3 known) {
            const Vec3 v{leaf.numbers[0], leaf.numbers[1], leaf.numbers[2]};
            return std::abs(glm::dot(unit(v), unit(known))) > 0.99999;
        };
        lead += std::ranges::count_if(in_view, lies_along) -
                std::ranges::count_if(in_world, lies_along);
    }
    return lead > 0;
}

std::optional<Vec3> place_of(const PixelTrace& trace, int run) {
    const Facet& facet = trace.layers[trace.layer].facet;
    if (run == trace.fragment_run() || facet.is_point) {
        const std::array<Vec3, 3> corners = outline_of(trace);
        return Mat3{corners[0], corners[1], corners[2]} * trace.point.weights;
    }
    if (trace.subject.has_geometry_stage()) return {};
    return outline_of(trace).at(static_cast<std::size_t>(run));
}

std::array<Vec3, 3> outline_of(const PixelTrace& trace) {
    std::array<Vec3, 3> points{};
    std::ranges::transform(
        trace.layers[trace.layer].facet.corners, points.begin(), [&](const ShadedVertex& corner) {
            return unprojected(trace.subject.shot->stage.viewpoint, corner.position);
        });
    return points;
}

}  // namespace phonglab::debug
