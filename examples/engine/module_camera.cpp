// Dragging turns the world about its upright axis.
#include <imgui.h>

#include <cmath>

#include "engine.hpp"

namespace {

class ModuleCamera : public Module {
    void Init(Application& app) override {
        const float aspect = static_cast<float>(app.width) / static_cast<float>(app.height);
        const float zoom = 2.4F;  // 1 / tan(half the field of view)
        const float nearest = 0.1F;
        const float farthest = 100;
        const float depth = nearest - farthest;
        // clang-format off
        app.view = {1, 0,     0,      0,
                    0, 0.96F, -0.28F, 0,
                    0, 0.28F, 0.96F,  -5,
                    0, 0,     0,      1};
        app.projection = {zoom / aspect, 0,    0,                            0,
                          0,             zoom, 0,                            0,
                          0,             0,    (farthest + nearest) / depth, 2 * farthest * nearest / depth,
                          0,             0,    -1,                           0};
        // clang-format on
    }

    void Update(Application& app) override {
        const ImGuiIO& io = ImGui::GetIO();
        if (io.WantCaptureMouse || !ImGui::IsMouseDragging(0)) return;
        const float c = std::cos(io.MouseDelta.x / 100);
        const float s = std::sin(io.MouseDelta.x / 100);
        for (std::size_t row = 0; row < 12; row += 4) {
            const float x = app.view[row];
            const float z = app.view[row + 2];
            app.view[row] = c * x - s * z;
            app.view[row + 2] = s * x + c * z;
        }
    }
};

}  // namespace

std::unique_ptr<Module> MakeCamera() {
    return std::make_unique<ModuleCamera>();
}
