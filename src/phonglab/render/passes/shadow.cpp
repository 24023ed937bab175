#include "phonglab/render/passes/shadow.hpp"

#include <fmt/format.h>

#include <glm/gtc/matrix_access.hpp>
#include <glm/gtc/matrix_transform.hpp>

#include <utility>

#include "phonglab/render/uniforms.hpp"
#include "phonglab/scene/camera.hpp"
#include "phonglab/scene/geometry.hpp"

namespace phonglab {
namespace {

// How a light looks at the objects.
struct LightView {
    Mat4 view{1};
    double magnification = 1;
    bool perspective = true;
    Vec2 range{0};  // nearest and farthest depth
    std::size_t layers = 1;

    // For a light that looks all round, the faces in the order that locate() numbers them.
    [[nodiscard]] Viewpoint viewpoint(std::size_t face) const {
        Mat4 turn{1};
        if (layers > 1) {
            const auto axis = static_cast<int>(face / 2);
            Mat3 rows{0};
            rows[(axis + 1) % 3][0] = rows[(axis + 2) % 3][1] = 1;
            rows[axis][2] = face % 2 == 0 ? 1 : -1;
            turn = rows;
        }
        const double half = (perspective ? range.x : 1) / magnification;
        return {turn * view, perspective ? glm::frustum(-half, half, -half, half, range.x, range.y)
                                         : glm::ortho(-half, half, -half, half, range.x, range.y)};
    }
};

LightView parallel_view(const PlacedLight& light, const Bounds& bounds) {
    const Mat4 view = view_matrix(
        {.eye = bounds.centre(), .target = bounds.centre() + light.direction * bounds.radius()});
    const Bounds seen = transformed(bounds, view);
    const double half = std::max({seen.max.x, seen.max.y, bounds.radius() * 1e-3}) * 1.01;
    return {view, 1 / half, false, Vec2{-1.01, 1.01} * bounds.radius()};
}

LightView light_view(const PlacedLight& light, Bounds bounds) {
    if (bounds.radius() == 0) bounds = {Vec3{-1}, Vec3{1}};
    if (light.type == LightType::directional) return parallel_view(light, bounds);
    const double distance = glm::distance(light.position, bounds.centre());
    const double gap =
        glm::distance(light.position, glm::clamp(light.position, bounds.min, bounds.max));
    const double farthest = (distance + bounds.radius()) * 1.01;
    const Vec2 range{std::max(gap / 2, farthest * 1e-4), farthest};

    // One map is enough if the objects, or the cone, fit in a moderate field of view.
    const double to_objects = std::asin(std::min(bounds.radius() / distance, 1.0));
    const double cone = light.type == LightType::spot
                            ? glm::radians(std::max({light.cutoff, light.cutoff_y, 0.1}))
                            : pi;
    if (std::min(to_objects, cone) > glm::radians(55.0)) {
        return {glm::translate(Mat4{1}, -light.position), 0.99, true, range, 6};
    }
    const Vec3 target =
        cone < to_objects ? light.position + light.direction * farthest : bounds.centre();
    return {view_matrix({.eye = light.position, .target = target}),
            0.99 / std::tan(std::min(to_objects, cone)), true, range};
}

// A surface that lets most light through casts no shadow.
bool casts(const Piece& piece) {
    return piece.material.opacity >= 0.5;
}

double hole_threshold(const Material& material) {
    return material.alpha_cutoff > 0 ? material.alpha_cutoff : 0.5;
}

Uniforms shadow_members(const PlacedLight& light, const LightView& view, std::size_t first_layer,
                        Vec3 origin) {
    return {{"view", glm::translate(view.view, origin)},
            {"lens", glm::dvec4{view.magnification, view.perspective, view.range.x,
                                1 / (view.range.y - view.range.x)}},
            {"layers", Vec2{first_layer, view.layers}},
            {"centre", light.position - origin},
            {"right", light.right * light.size.x},
            {"up", light.up * light.size.y}};
}

}  // namespace

bool ShadowPass::Caster::operator==(const Caster& other) const {
    // By owner and not by address, since a new model may get the address of a freed one.
    const auto same = [](const auto& a, const auto& b) {
        return !a.owner_before(b) && !b.owner_before(a);
    };
    return same(model, other.model) && same(holes, other.holes) && placement == other.placement;
}

void ShadowPass::reserve(const Gl& gl, std::size_t layers) {
    if (layers == drawn_with_.size()) return;
    static_assert(6 * most_lights <= 256, "OpenGL 3.3 promises an array no more layers");
    drawn_with_.clear();
    size_ = std::min(layers <= 4    ? 2048
                     : layers <= 48 ? 1024
                                    : 512,
                     gl_integer(gl, GL_MAX_TEXTURE_SIZE));
    size_ /= shrink_;
    maps_ = GlTexture{gl};
    bind_texture(gl, unit_shadow_maps, maps_, 0, GL_TEXTURE_2D_ARRAY);
    gl.TexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_DEPTH_COMPONENT32F, size_, size_,
                  static_cast<GLsizei>(layers), 0, GL_DEPTH_COMPONENT, GL_FLOAT, nullptr);
    gl.TexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MAX_LEVEL, 0);
    framebuffer_ = GlFramebuffer{gl};
    gl.BindFramebuffer(GL_FRAMEBUFFER, framebuffer_);
    constexpr GLenum no_color = GL_NONE;
    gl.DrawBuffers(1, &no_color);
    gl.ReadBuffer(GL_NONE);
    gl.FramebufferTextureLayer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, maps_, 0, 0);
    if (gl.CheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
        throw Error{fmt::format("the driver has no room for {0} shadow maps of {1} x {1} texels. "
                                "Switch off some shadows",
                                layers, size_)};
    }
    drawn_with_.assign(layers, Mat4{0});

    const auto sampler = [&](GLint filter) {
        GlSampler made{gl};
        gl.SamplerParameteri(made, GL_TEXTURE_MIN_FILTER, filter);
        gl.SamplerParameteri(made, GL_TEXTURE_MAG_FILTER, filter);
        gl.SamplerParameteri(made, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
        gl.SamplerParameteri(made, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
        return made;
    };
    reading_ = sampler(GL_NEAREST);
    comparing_ = sampler(GL_LINEAR);
    gl.SamplerParameteri(comparing_, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
}

void ShadowPass::draw_layer(Device& device, const Stage& stage, std::size_t layer,
                            const Viewpoint& viewpoint, Vec2 range) {
    const Mat4 signature = viewpoint.projection * viewpoint.view;
    if (std::exchange(drawn_with_[layer], signature) == signature) return;
    ++maps_drawn_;
    const Gl& gl = device.gl;
    const Pass pass{device, stage, viewpoint, {framebuffer_, {0, 0}, {size_, size_}}};
    pass.canvas.bind(gl);
    gl.FramebufferTextureLayer(GL_DRAW_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, maps_, 0,
                               static_cast<GLint>(layer));
    clear_depth(gl);
    // The rim stays empty, since it is what a point outside the map reads.
    gl.Scissor(1, 1, size_ - 2, size_ - 2);
    const glm::dvec4 depth = -glm::row(glm::translate(viewpoint.view, stage.origin), 2);
    const glm::dvec4 plane = (depth - glm::dvec4{0, 0, 0, range.x}) / (range.y - range.x);
    for (const Piece& piece : stage.pieces) {
        if (!casts(piece)) continue;
        pass.draw(device.programs.get({"surface.vert", "shadow.frag"}, shape_variant(piece)), piece,
                  {{"depth_plane", plane}, {"alpha_cutoff", hole_threshold(piece.material)}});
    }
}

Uniforms ShadowPass::update(Device& device, const Stage& stage) {
    const std::vector<const PlacedLight*> lights = shadow_casters(stage);
    if (lights.empty()) return {};
    std::vector<LightView> views;
    std::size_t layers = 0;
    for (const PlacedLight* light : lights)
        layers += views.emplace_back(light_view(*light, stage.bounds)).layers;
    reserve(device.gl, layers);

    std::vector<Caster> casters;
    for (const Piece& piece : stage.pieces) {
        if (!casts(piece)) continue;
        Texture holes = piece.material.opacity_map;
        const std::shared_ptr<const Image> image = std::exchange(holes.image, nullptr);
        casters.push_back({piece.model,
                           image,
                           {piece.part, piece.matrix, piece.faces, holes, piece.has_vertex_alpha(),
                            hole_threshold(piece.material)}});
    }
    if (casters != casters_) drawn_with_.assign(layers, Mat4{0});
    casters_ = std::move(casters);

    Uniforms uniforms{{"shadow_maps", int{unit_shadow_maps}},
                      {"shadow_depths", int{unit_shadow_depths}}};
    std::size_t layer = 0;
    for (std::size_t i = 0; i < lights.size(); ++i) {
        for (Uniform& member : shadow_members(*lights[i], views[i], layer, stage.origin)) {
            member.name = fmt::format("shadows[{}].{}", i, member.name);
            uniforms.push_back(std::move(member));
        }
        for (std::size_t face = 0; face < views[i].layers; ++face) {
            draw_layer(device, stage, layer++, views[i].viewpoint(face), views[i].range);
        }
    }
    bind_texture(device.gl, unit_shadow_maps, maps_, comparing_, GL_TEXTURE_2D_ARRAY);
    bind_texture(device.gl, unit_shadow_depths, maps_, reading_, GL_TEXTURE_2D_ARRAY);
    return uniforms;
}

}  // namespace phonglab
