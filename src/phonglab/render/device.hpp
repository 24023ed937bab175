// What the passes share: the GL functions, and everything that was uploaded or compiled.
#pragma once

#include <algorithm>
#include <array>

#include "phonglab/gl/target.hpp"
#include "phonglab/render/variant.hpp"

namespace phonglab {

enum class Attribute { position, normal, uv, color, unknown };

// What an attribute of this name is for, whether it is ours or a user's `aTexCoord`.
Attribute attribute_named(std::string_view name);

class Device {
public:
    explicit Device(std::unique_ptr<const Gl> functions);

    // Compiles on first use.
    const Program& program(const Entries& entries, const Features& features);

    // Feeds the mesh to the program's attributes, by their names unless `roles` gives them.
    void bind_mesh(const std::shared_ptr<const Model>& model, const Program& program,
                   std::span<const Attribute> roles = {});
    void draw_part(const Part& part) const;

    // For draws that read no attribute.
    void bind_no_mesh();
    void draw_screen();

    // A map that is absent reads as white.
    void bind_maps(const Material& material, ColorSpace space);

    // Frees what no scene holds any more.
    void collect_garbage();

    [[nodiscard]] std::size_t programs_compiled() const { return programs_.size(); }

private:
    std::unique_ptr<const Gl> functions_;

public:
    const Gl& gl = *functions_;
    std::vector<std::string> warnings;

private:
    enum class Usage { data, srgb_color, mask };

    struct MeshBuffers {
        std::weak_ptr<const Model> source;
        std::array<GlBuffer, 4> attributes;  // by Attribute; none where the mesh has none
        GlBuffer indices;
    };
    struct Upload {
        std::weak_ptr<const Image> source;
        GlTexture texture;
    };

    const MeshBuffers& buffers_of(const std::shared_ptr<const Model>& model);
    GLuint texture_of(const Texture& map, Usage usage);

    std::map<std::pair<Entries, Features>, std::unique_ptr<Program>> programs_;
    std::map<const Model*, MeshBuffers> meshes_;
    std::map<std::pair<const Image*, Usage>, Upload> textures_;
    Texture white_;
    GlVertexArray vertex_array_{gl};
    GlSampler repeating_{gl};
    GlSampler clamping_{gl};
};

}  // namespace phonglab
