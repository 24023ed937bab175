#include "phonglab/render/device.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "phonglab/io/disk.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/scene/objects.hpp"
#include "phonglab/scene/pixels.hpp"

namespace phonglab {
namespace {

template <class T>
GlBuffer uploaded(const Gl& gl, const std::vector<T>& values) {
    if (values.empty()) return {};
    GlBuffer buffer{gl};
    gl.BindBuffer(GL_ARRAY_BUFFER, buffer);
    gl.BufferData(GL_ARRAY_BUFFER, std::ssize(values) * GLsizeiptr{sizeof(T)}, values.data(),
                  GL_STATIC_DRAW);
    return buffer;
}

}  // namespace

Attribute attribute_named(std::string_view name) {
    const std::string word = replaced(lower(name), "vertex", "");
    if (contains(word, "norm") || contains(word, "nrm") || word.ends_with("nor"))
        return Attribute::normal;
    if (contains(word, "uv") || contains(word, "tex")) return Attribute::uv;
    if (contains(word, "col")) return Attribute::color;
    if (contains(word, "pos") || word.empty()) return Attribute::position;
    return Attribute::unknown;
}

Device::Device(std::unique_ptr<const Gl> functions)
    : functions_{std::move(functions)},
      white_{std::make_shared<const Image>(filled_image(1, 1, Color{1}))} {
    for (const GLuint sampler : {GLuint{repeating_}, GLuint{clamping_}}) {
        gl.SamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    }
    gl.SamplerParameteri(clamping_, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    gl.SamplerParameteri(clamping_, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
}

const Program& Device::program(const Entries& entries, const Features& features) {
    std::unique_ptr<Program>& program = programs_[{entries, features}];
    if (!program) program = std::make_unique<Program>(gl, specialize(entries, features));
    return *program;
}

const Device::MeshBuffers& Device::buffers_of(const std::shared_ptr<const Model>& model) {
    MeshBuffers& buffers = meshes_[model.get()];
    if (buffers.source.expired()) {
        const Mesh& mesh = model->mesh;
        buffers = {model,
                   {uploaded(gl, mesh.positions), uploaded(gl, mesh.normals),
                    uploaded(gl, mesh.uvs), uploaded(gl, mesh.colors)},
                   uploaded(gl, mesh.indices)};
    }
    return buffers;
}

void Device::bind_no_mesh() {
    gl.BindVertexArray(vertex_array_);
    for (GLuint location = 0; location < 16; ++location) gl.DisableVertexAttribArray(location);
}

void Device::bind_mesh(const std::shared_ptr<const Model>& model, const Program& program,
                       std::span<const Attribute> roles) {
    const MeshBuffers& buffers = buffers_of(model);
    bind_no_mesh();
    gl.BindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers.indices);
    for (std::size_t i = 0; i < program.attributes().size(); ++i) {
        const Variable& attribute = program.attributes()[i];
        const auto location = static_cast<GLuint>(attribute.location);
        Attribute role = roles.empty() ? attribute_named(attribute.name) : roles[i];
        if (role == Attribute::unknown && roles.empty() && location < 3)
            role = static_cast<Attribute>(location);
        const GLuint buffer = role == Attribute::unknown
                                  ? 0
                                  : GLuint{buffers.attributes.at(static_cast<std::size_t>(role))};
        if (buffer == 0) {
            const float fill = role == Attribute::color ? 1 : 0;
            gl.VertexAttrib4f(location, fill, fill, fill, 1);
            continue;
        }
        gl.BindBuffer(GL_ARRAY_BUFFER, buffer);
        gl.VertexAttribPointer(location, role == Attribute::uv ? 2 : 3, GL_FLOAT, GL_FALSE, 0,
                               nullptr);
        gl.EnableVertexAttribArray(location);
    }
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

GLuint Device::texture_of(const Texture& map, Usage usage) {
    Upload& upload = textures_[{map.image.get(), usage}];
    if (!upload.source.expired()) return upload.texture;
    check_pixels(*map.image);
    const int longest = gl_integer(gl, GL_MAX_TEXTURE_SIZE);
    std::optional<Image> smaller;
    if (std::max(map.image->width, map.image->height) > longest) {
        smaller = shrunk(*map.image, longest);
        warnings.push_back(
            fmt::format("{}: {} x {} is over this driver's limit of {}; scaled down to {} x {}",
                        map.file.empty() ? "an image" : utf8(map.file.filename()), map.image->width,
                        map.image->height, longest, smaller->width, smaller->height));
    }
    const Image& image = smaller ? *smaller : *map.image;
    upload = {map.image, GlTexture{gl}};
    gl.BindTexture(GL_TEXTURE_2D, upload.texture);
    gl.TexImage2D(GL_TEXTURE_2D, 0, usage == Usage::srgb_color ? GL_SRGB8_ALPHA8 : GL_RGBA8,
                  image.width, image.height, 0, GL_RGBA, GL_UNSIGNED_BYTE, image.rgba.data());
    gl.GenerateMipmap(GL_TEXTURE_2D);
    if (usage == Usage::mask && !has_alpha(image))
        gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_A, GL_RED);
    return upload.texture;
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
                     map.repeat ? repeating_ : clamping_);
    }
}

void Device::collect_garbage() {
    const auto abandoned = [](const auto& entry) { return entry.second.source.expired(); };
    std::erase_if(meshes_, abandoned);
    std::erase_if(textures_, abandoned);
}

}  // namespace phonglab
