#include "ui/window/inputs_panel.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lab/shading/choices.hpp"
#include "lab/shading/reference_view.hpp"
#include "phonglab/render/inspector.hpp"
#include "ui/panels/parameter_rows.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/spotlight.hpp"
#include "ui/window/binding_menu.hpp"
#include "ui/window/side_panel.hpp"
#include "ui/window/uniform_rows.hpp"

namespace phonglab::ui {
namespace {

bool is_of_interest(const ShaderInput& input, const Stage& stage) {
    if (input.told_by == roles::ToldBy::choice || !input.own_name.empty()) return true;
    const auto seats = std::max<std::ptrdiff_t>(std::ssize(stage.lights), 1);
    return !roles::is_of_light(input.binding.role) || input.binding.light < seats;
}

void value_cell(Shader& shader, const ShaderInput& input, const glsl::Variable& variable,
                const InputValue& value, const Material& material, PanelContext& context) {
    std::vector<double> numbers = value.numbers;
    if (value.map) {
        thumbnail(*(material.*value.map).image, ImGui::GetFrameHeight());
    } else if (variable.type.scalar == glsl::Scalar::sampler) {
        swatch({numbers[0], numbers[1], numbers[2]}, ImGui::GetFrameHeight());
    } else if (has_own_value(input)) {
        const NumberKind kind{.is_flag = variable.type.scalar == glsl::Scalar::boolean,
                              .is_whole = variable.type.scalar != glsl::Scalar::real,
                              .in_a_row = variable.type.rows};
        const std::string control = "shader.uniforms." + variable.name;
        unless_blocked(context.standing_of(control).obstacle, variable.name, control, &context,
                       [&] {
                           if (number_fields(variable.name, kind, numbers))
                               choose_value(shader, variable.name, numbers);
                       });
        name_control(variable.written);
    } else if (variable.type.columns == 1) {
        std::string text;
        for (const double number : numbers) {
            text += std::abs(number) < 999 ? fmt::format("{:.3g}  ", number + 0.0)
                                           : fmt::format("{:.0f}  ", number);
        }
        ImGui::TextDisabled("%s", text.c_str());
    }
}

void input_row(Shader& shader, const BoundShader& bound, const ShaderInput& input,
               const InputValue& value, const Material& material, PanelContext& context) {
    const glsl::Variable& variable = bound.variable_of(input);
    ImGui::PushID(input.variable);
    ImGui::TableNextColumn();
    ImGui::AlignTextToFramePadding();
    const bool is_chosen = input.told_by == roles::ToldBy::choice || input.has_saved_value;
    label(variable.written + (is_chosen ? " *" : ""));
    hint(fmt::format("{} {} {}{}", variable.storage == glsl::Storage::attribute ? "in" : "uniform",
                     glsl::name_of(variable.type), variable.written,
                     is_chosen ? ". Your choice for it is saved with the scene." : ""));
    ImGui::TableNextColumn();
    ImGui::SetNextItemWidth(-1);
    binding_menu(shader, input, variable, value.numbers);
    ImGui::TableNextColumn();
    ImGui::SetNextItemWidth(-1);
    if (!value.numbers.empty()) value_cell(shader, input, variable, value, material, context);
    ImGui::PopID();
}

void input_table(InputsPanel& state, Scene& scene, const BoundShader& bound, std::size_t object,
                 glm::ivec2 size, double clock, PanelContext& context) {
    Scene shown = scene;
    shown.time += clock;
    const Stage stage = make_stage(shown, viewpoint_of(shown, double(size.x) / size.y));
    const auto selected = std::ranges::find(stage.pieces, object, &Piece::object);
    const Piece piece = selected != stage.pieces.end() ? *selected : Piece{};
    std::map<int, InputValue> values;
    for (InputValue& value : uniform_values(bound, stage, stage.viewpoint, piece, size))
        values[value.variable] = std::move(value);
    if (!ImGui::BeginTable("inputs", 3, ImGuiTableFlags_SizingStretchProp)) return;
    ImGui::TableSetupColumn("Input", 0, 3);
    ImGui::TableSetupColumn("Gets", 0, 4.5F);
    ImGui::TableSetupColumn("Value", 0, 3.5F);
    int left_out = 0;
    for (const ShaderInput& input : bound.inputs) {
        const bool interests = is_of_interest(input, stage);
        left_out += interests ? 0 : 1;
        if (interests || state.show_all)
            input_row(scene.shader, bound, input, values[input.variable], piece.material, context);
    }
    ImGui::EndTable();
    if (left_out > 0) {
        ImGui::Checkbox(
            fmt::format("Show {} more, of lights that the scene lacks###all", left_out).c_str(),
            &state.show_all);
    }
}

void reference_buttons(InputsPanel& state, Document& document, Renderer& renderer) {
    const auto toggle = [&](const char* title, const char* meaning, Layout layout) {
        const bool is_shown = reference_view_of(document.scene) == layout;
        if (!button(title, meaning, is_shown)) return;
        document.attempt([&] {
            const std::vector<Light> lights = show_reference(
                document.scene, is_shown ? Layout::off : layout, bound_shader_in(renderer).get());
            if (lights.empty()) return;
            std::ranges::copy(lights, std::back_inserter(state.switched_off));
            document.notify(
                Notice::Kind::news,
                fmt::format(
                    "Switched off {} that your shader has no inputs for, while you compare.",
                    lights.size() == 1 ? "a light" : fmt::format("{} lights", lights.size())));
        });
    };
    toggle("Beside the reference", "Your shader beside the built-in one.", Layout::grid);
    ImGui::SameLine(0, em(0.2F));
    toggle("Difference", "Where your shader and the built-in one differ. Black is none.",
           Layout::difference);
}

}  // namespace

void inputs_panel(InputsPanel& state, Document& document, Renderer& renderer, std::size_t object,
                  glm::ivec2 size, double clock, const Comparing& comparing,
                  PanelContext& context) {
    Scene& scene = document.scene;
    if (scene.shader == Shader{}) {
        mode_row(scene, comparing, context);
        return dim_paragraph(
            "The built-in shaders draw. The inputs of your own will be listed here.");
    }
    if (ImGui::Checkbox("Use it", &scene.shader.enabled) && reference_view_of(scene) != Layout::off)
        scene.compare = {};
    hint("Off, the built-in shaders draw and yours are kept.");
    ImGui::SameLine(0, em(1.5F));
    reference_buttons(state, document, renderer);
    if (!scene.shader.bindings.empty() || !scene.shader.uniforms.empty()) {
        ImGui::SameLine(0, em(1.5F));
        if (button("Forget my choices", "Every input gets what phonglab finds for it again.")) {
            scene.shader.bindings.clear();
            scene.shader.uniforms.clear();
        }
    }
    if (reference_view_of(scene) != Layout::off) mode_row(scene, comparing, context);
    const std::string inputs = "shader.bindings";
    if (const std::optional<Obstacle> obstacle = context.standing_of(inputs).obstacle)
        return unless_blocked(obstacle, "Inputs", inputs, &context, [] {});
    try {
        if (const std::shared_ptr<const BoundShader> bound = bound_shader_in(renderer)) {
            input_table(state, scene, *bound, object, glm::max(size, 1), clock, context);
        } else {
            uniform_rows(scene.shader.uniforms, Inspector{renderer}.free_uniforms());
        }
    } catch (const Error& error) {
        paragraph(error.what());
    }
    ImGui::Separator();
    parameter_rows(scene.shader, "particles", {.context = &context, .owner = "shader."},
                   context.opened.shader);
}

}  // namespace phonglab::ui
