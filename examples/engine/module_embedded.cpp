// Lighting by the library: in the engine's context and framebuffer, with the engine's camera.
#include <imgui.h>

#include <glm/gtc/type_ptr.hpp>
#include <phonglab/phonglab.hpp>
#include <phonglab/ui.hpp>

#include "engine.hpp"

namespace {

glm::mat4 ColumnMajor(const float4x4& rows) {
    return glm::transpose(glm::make_mat4(rows.data()));
}

class ModuleRender : public Module {
    void Init(Application& app) override {
        scene_ = phonglab::load_scene(app.model);
        renderer_.emplace(SDL_GL_GetProcAddress);
    }

    void Update(Application& app) override {
        glClearColor(0.2F, 0.25F, 0.3F, 1);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        // The engine's own drawing can come before or after: the depth buffer is shared.
        renderer_->draw(scene_, {.width = app.width,
                                 .height = app.height,
                                 .view = ColumnMajor(app.view),
                                 .projection = ColumnMajor(app.projection),
                                 .clear = false});

        ImGui::SetNextWindowPos({10, 10}, ImGuiCond_Once);
        ImGui::SetNextWindowSize({320, 520}, ImGuiCond_Once);
        ImGui::Begin("Lighting");
        phonglab::ui::mode_buttons(scene_.shading);
        phonglab::ui::material_panel(scene_, selection_);
        phonglab::ui::light_panel(scene_, selection_);
        ImGui::End();
    }

    void CleanUp(Application& /*app*/) override { renderer_.reset(); }

    phonglab::Scene scene_;
    phonglab::ui::Selection selection_;
    std::optional<phonglab::Renderer> renderer_;
};

}  // namespace

std::unique_ptr<Module> MakeRender() {
    return std::make_unique<ModuleRender>();
}
