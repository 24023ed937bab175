#include "phonglab/render/device.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "phonglab/io/disk.hpp"
#include "phonglab/render/mipmaps.hpp"
#include "phonglab/scene/objects.hpp"
#include "phonglab/scene/pixels.hpp"

namespace phonglab {
namespace {

Image with_red_as_alpha(Image image) {
    for (std::size_t i = 0; i < image.rgba.size(); i += 4) image.rgba[i + 3] = image.rgba[i];
    return image;
}

}  // namespace

Device::Device(std::unique_ptr<const Gl> functions)
    : functions_{std::move(functions)},
      white_{std::make_shared<const Image>(filled_image(1, 1, Color{1}))} {}

void Device::bind_no_mesh() {
    gl.BindVertexArray(vertex_array_);
    for (GLuint location = 0; location < 16; ++location) gl.DisableVertexAttribArray(location);
}

void Device::bind_mesh(const std::shared_ptr<const Model>& model, const Program& program,
                       std::span<const Attribute> roles) {
    KeptMesh& kept = meshes_[model.get()];
    if (kept.source.expired()) kept = {model};
    bind_no_mesh();
    kept.buffers.bind(gl, model->mesh, program, roles.empty() ? roles_of(program) : roles);
}

void Device::draw_part(const Part& part) const {
    gl.DrawElements(GL_TRIANGLES, static_cast<GLsizei>(part.count), GL_UNSIGNED_INT,
                    buffer_offset(part.first * sizeof(std::uint32_t)));
}

void Device::draw_screen() {
    bind_no_mesh();
    gl.Disable(GL_CULL_FACE);
    gl.DrawArrays(GL_TRIANGLES, 0, 3);
}

void Device::draw_lines(const std::vector<glm::vec3>& points) {
    if (points.empty()) return;
    bind_no_mesh();
    const GlBuffer buffer = uploaded(gl, points);
    gl.VertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, 0, nullptr);
    gl.EnableVertexAttribArray(0);
    gl.DrawArrays(GL_LINES, 0, static_cast<GLsizei>(points.size()));
}

void Device::upload_levels(const Image& image, Usage usage) const {
    const bool is_srgb = usage == Usage::srgb_color;
    const auto upload = [&](GLint number, const Image& level) {
        gl.TexImage2D(GL_TEXTURE_2D, number, is_srgb ? GL_SRGB8_ALPHA8 : GL_RGBA8, level.width,
                      level.height, 0, GL_RGBA, GL_UNSIGNED_BYTE, level.rgba.data());
    };
    upload(0, image);
    if (is_srgb || !habits.slow_to_make_mipmaps) return gl.GenerateMipmap(GL_TEXTURE_2D);
    Image level;
    for (GLint number = 1; (std::max(image.width, image.height) >> number) > 0; ++number) {
        level = next_mipmap(number == 1 ? image : level);
        upload(number, level);
    }
}

GLuint Device::texture_of(const Texture& map, Usage usage) {
    Upload& upload = textures_[{map.image.get(), usage}];
    if (!upload.source.expired()) return upload.texture;
    check_pixels(*map.image);
    const int longest = gl_integer(gl, GL_MAX_TEXTURE_SIZE);
    std::optional<Image> changed;
    if (std::max(map.image->width, map.image->height) > longest) {
        changed = shrunk(*map.image, longest);
        warnings.push_back(
            fmt::format("{}: {} x {} is over this driver's limit of {}; scaled down to {} x {}",
                        map.file.empty() ? "an image" : utf8(map.file.filename()), map.image->width,
                        map.image->height, longest, changed->width, changed->height));
    }
    if (usage == Usage::mask && !has_alpha(changed ? *changed : *map.image))
        changed = with_red_as_alpha(changed.value_or(*map.image));
    const Image& image = changed ? *changed : *map.image;
    upload = {map.image, GlTexture{gl}};
    gl.BindTexture(GL_TEXTURE_2D, upload.texture);
    upload_levels(image, usage);
    return upload.texture;
}

GLuint Device::sampler_of(const Texture& map) {
    const std::array<Wrap, 2> wraps = wraps_of(map);
    GlSampler& sampler = samplers_[{wraps, map.nearest}];
    if (sampler != 0) return sampler;
    const auto mode = [](Wrap wrap) {
        if (wrap == Wrap::clamp) return GL_CLAMP_TO_EDGE;
        return wrap == Wrap::mirror ? GL_MIRRORED_REPEAT : GL_REPEAT;
    };
    sampler = GlSampler{gl};
    gl.SamplerParameteri(sampler, GL_TEXTURE_WRAP_S, mode(wraps[0]));
    gl.SamplerParameteri(sampler, GL_TEXTURE_WRAP_T, mode(wraps[1]));
    gl.SamplerParameteri(sampler, GL_TEXTURE_MAG_FILTER, map.nearest ? GL_NEAREST : GL_LINEAR);
    gl.SamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER,
                         map.nearest ? GL_NEAREST_MIPMAP_LINEAR : GL_LINEAR_MIPMAP_LINEAR);
    return sampler;
}

void Device::bind_maps(const Material& material, ColorSpace space) {
    for (GLuint unit = 0; unit < material_maps.size(); ++unit) {
        const auto member = material_maps.at(unit);
        const Texture& map = material.*member;
        const bool is_color = member == &Material::texture || member == &Material::emissive_map;
        Usage usage = is_color && space == ColorSpace::srgb ? Usage::srgb_color : Usage::data;
        if (member == &Material::opacity_map) usage = Usage::mask;
        gl.ActiveTexture(GL_TEXTURE0 + unit);
        bind_texture(gl, unit, map.image ? texture_of(map, usage) : texture_of(white_, Usage::data),
                     sampler_of(map));
    }
}

void Device::collect_garbage() {
    const auto abandoned = [](const auto& entry) { return entry.second.source.expired(); };
    std::erase_if(meshes_, abandoned);
    std::erase_if(textures_, abandoned);
    programs.start_frame();
}

}  // namespace phonglab
