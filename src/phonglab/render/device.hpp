// What the passes share: the GL functions, and everything that was uploaded or compiled.
#pragma once

#include <array>

#include "phonglab/gl/target.hpp"
#include "phonglab/render/driver_habits.hpp"
#include "phonglab/render/mesh_buffers.hpp"
#include "phonglab/render/program_cache.hpp"
#include "phonglab/render/shortcuts.hpp"

namespace phonglab {

class Device {
public:
    explicit Device(std::unique_ptr<const Gl> functions);

    // Feeds the mesh to the program's attributes, by their names unless `roles` gives them.
    void bind_mesh(const std::shared_ptr<const Model>& model, const Program& program,
                   std::span<const Attribute> roles = {});
    void draw_part(const Part& part) const;

    // For draws that read no attribute.
    void bind_no_mesh();
    void draw_screen();

    // A line between each two points, which go to location 0.
    void draw_lines(const std::vector<glm::vec3>& points);

    // A map that is absent reads as white.
    void bind_maps(const Material& material, ColorSpace space);

    // Frees what no scene holds any more, and programs past the cache's bound.
    void collect_garbage();
    Shortcuts shortcuts;

private:
    std::unique_ptr<const Gl> functions_;

public:
    const Gl& gl = *functions_;
    const DriverHabits habits = habits_of(gl_string(gl, GL_RENDERER), gl_string(gl, GL_VERSION));
    ProgramCache programs{gl};
    std::vector<std::string> warnings;

private:
    enum class Usage { data, srgb_color, mask };

    struct KeptMesh {
        std::weak_ptr<const Model> source;
        MeshBuffers buffers;
    };
    struct Upload {
        std::weak_ptr<const Image> source;
        GlTexture texture;
    };

    void upload_levels(const Image& image, Usage usage) const;
    GLuint texture_of(const Texture& map, Usage usage);
    GLuint sampler_of(const Texture& map);

    std::map<const Model*, KeptMesh> meshes_;
    std::map<std::pair<const Image*, Usage>, Upload> textures_;
    Texture white_;
    GlVertexArray vertex_array_{gl};
    std::map<std::pair<std::array<Wrap, 2>, bool>, GlSampler> samplers_;  // by wraps and `nearest`
};

}  // namespace phonglab
