// Lighting by exported files alone: nothing here includes or links phonglab.
#include <imgui.h>
#include <stb/stb_image.h>

#include <algorithm>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <vector>

#include "engine.hpp"
#include "lighting.hpp"

static_assert(lighting::row_major, "this engine's matrices are row-major: export with --row-major");

namespace {

std::stringstream Read(const std::string& name) {
    std::stringstream text;
    if (!(text << std::ifstream{EXPORTED + name}.rdbuf()))
        throw std::runtime_error{"cannot read " + name};
    return text;
}

GLuint LoadProgram(const lighting::Part& part) {
    const GLuint program = glCreateProgram();
    const auto attach = [&](GLenum stage, const char* name) {
        if (!name) return;
        const std::string source = Read(name).str();
        const char* text = source.c_str();
        const GLuint shader = glCreateShader(stage);
        glShaderSource(shader, 1, &text, nullptr);
        glCompileShader(shader);
        glAttachShader(program, shader);
        glDeleteShader(shader);
    };
    attach(GL_VERTEX_SHADER, part.vertex_shader);
    attach(GL_GEOMETRY_SHADER, part.geometry_shader);
    attach(GL_FRAGMENT_SHADER, part.fragment_shader);
    glLinkProgram(program);
    GLint linked = 0;
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    if (!linked) throw std::runtime_error{std::string{part.fragment_shader} + " does not link"};
    return program;
}

GLuint LoadTexture(const lighting::Map& map) {
    int width = 0;
    int height = 0;
    stbi_set_flip_vertically_on_load(1);
    stbi_uc* pixels =
        stbi_load((std::string{EXPORTED} + map.file).c_str(), &width, &height, nullptr, 4);
    if (!pixels) throw std::runtime_error{std::string{"cannot read "} + map.file};
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, map.srgb ? GL_SRGB8_ALPHA8 : GL_RGBA8, width, height, 0, GL_RGBA,
                 GL_UNSIGNED_BYTE, pixels);
    stbi_image_free(pixels);
    glGenerateMipmap(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER,
                    map.nearest ? GL_NEAREST_MIPMAP_LINEAR : GL_LINEAR_MIPMAP_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, map.nearest ? GL_NEAREST : GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, map.wrap_s);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, map.wrap_t);
    return texture;
}

struct Drawable {
    lighting::Part part;
    GLuint program = 0;
    GLuint mesh = 0;
    GLsizei indices = 0;
    std::vector<GLuint> textures;
};

// An exported OBJ gives each vertex's v, vt and vn together, under one index.
void LoadMesh(Drawable& drawable) {
    std::vector<lighting::Vertex> vertices;
    std::vector<unsigned> indices;
    std::stringstream file = Read(drawable.part.mesh);
    for (std::string line, word; std::getline(file, line);) {
        std::istringstream in{line};
        const auto fill = [&](auto& numbers) {
            for (float& number : numbers) in >> number;
        };
        in >> word;
        if (word == "v") fill(vertices.emplace_back().position);
        if (word == "v") fill(vertices.back().color);
        if (word == "vt") fill(vertices.back().uv);
        if (word == "vn") fill(vertices.back().normal);
        for (std::string corner; word == "f" && in >> corner;)
            indices.push_back(std::stoul(corner) - 1);
    }
    drawable.mesh =
        lighting::create_mesh(vertices.data(), vertices.size(), indices.data(), indices.size());
    drawable.indices = static_cast<GLsizei>(indices.size());
}

class ModuleRender : public Module {
    void Init(Application& app) override {
        std::ranges::copy(lighting::tuned_view, app.view.begin());
        std::ranges::copy(lighting::tuned_projection, app.projection.begin());
        for (const lighting::Part& part : lighting::parts) {
            Drawable& drawable = drawables_.emplace_back(Drawable{part, LoadProgram(part)});
            LoadMesh(drawable);
            for (const lighting::Map& map : part.maps) {
                if (map.file) drawable.textures.push_back(LoadTexture(map));
            }
        }
        glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    }

    void Update(Application& app) override {
        glClearColor(lighting::background[0], lighting::background[1], lighting::background[2], 1);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        for (const Drawable& drawable : drawables_) Draw(app, drawable);

        ImGui::Begin("Lighting");
        lighting::edit(lights_);
        ImGui::Separator();
        lighting::edit(drawables_.front().part.material);
        ImGui::End();
    }

    void Draw(const Application& app, const Drawable& drawable) const {
        const lighting::Part& part = drawable.part;
        glUseProgram(drawable.program);
        lighting::upload_camera(drawable.program, app.view.data(), app.projection.data());
        lighting::upload_model(drawable.program, part.model);
        lighting::upload(drawable.program, lights_);
        lighting::upload(drawable.program, part.material);
        for (GLint unit = 0; const GLuint texture : drawable.textures) {
            glActiveTexture(GL_TEXTURE0 + unit);
            glBindTexture(GL_TEXTURE_2D, texture);
            glUniform1i(glGetUniformLocation(drawable.program, part.maps[unit].uniform), unit);
            ++unit;
        }
        (part.blended ? glEnable : glDisable)(GL_BLEND);
        (part.culled != GL_NONE ? glEnable : glDisable)(GL_CULL_FACE);
        if (part.culled != GL_NONE) glCullFace(part.culled);
        glBindVertexArray(drawable.mesh);
        glDrawElements(GL_TRIANGLES, drawable.indices, GL_UNSIGNED_INT, nullptr);
    }

    std::vector<Drawable> drawables_;
    lighting::Lights lights_;
};

}  // namespace

std::unique_ptr<Module> MakeRender() {
    return std::make_unique<ModuleRender>();
}
