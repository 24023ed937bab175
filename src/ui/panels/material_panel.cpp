#include <algorithm>

#include "phonglab/io/json/presets.hpp"
#include "phonglab/io/text.hpp"
#include "ui/panels/parameter_rows.hpp"
#include "ui/panels/selection.hpp"
#include "ui/widgets/spotlight.hpp"

namespace phonglab::ui {
namespace {

class MaterialRows {
public:
    MaterialRows(Scene& scene, const Selection& selection, const ImageChooser& chooser)
        : scene_{scene}, selection_{selection}, chooser_{chooser} {}

    void show(std::string_view keys) {
        for (const std::string_view word : words_of(keys)) {
            const std::string key{word};
            const Parameter<Material>& parameter = *find_parameter<Material>(key);
            Value value = parameter.get(shown);
            const Value initial = value_without(parameter);
            const Edit edit =
                parameter.kind == Kind::texture
                    ? texture_row(parameter, std::get<Texture>(value), std::get<Texture>(initial),
                                  browser(key))
                    : parameter_row(parameter, value, initial, {.rgb = selection_.rgb});
            if (edit != Edit::none)
                set(key, edit == Edit::reset ? std::nullopt : std::optional{value});
        }
    }

    void show_presets() {
        const auto& presets = material_presets();
        const auto preset = [&](int i) { return std::next(presets.begin(), i); };
        const auto current = std::ranges::find_if(
            presets, [&](const auto& entry) { return overridden(shown, entry.second) == shown; });
        begin_row("Preset");
        const int picked =
            choose("##preset", current == presets.end() ? "Choose..." : current->first,
                   static_cast<int>(presets.size()), [&](int i) { return preset(i)->first; });
        const bool reset = end_row("Sets the colour and coefficients to those of a named material.",
                                   current != presets.end());
        if (picked < 0 && !reset) return;
        for (const auto& [key, value] : (reset ? current : preset(picked))->second)
            set(key, reset ? std::nullopt : std::optional{value});
    }

private:
    void set(const std::string& key, const std::optional<Value>& value) {
        override_selected(scene_, selection_, key, value);
        changed = true;
    }

    // What a reset would leave.
    [[nodiscard]] Value value_without(const Parameter<Material>& parameter) const {
        Scene bare{.shading = scene_.shading, .objects = {scene_.objects[selection_.object]}};
        Selection first = selection_;
        first.object = 0;
        override_selected(bare, first, std::string{parameter.key}, std::nullopt);
        return parameter.get(selected_material(bare, first));
    }

    [[nodiscard]] std::function<void()> browser(const std::string& key) const {
        if (!chooser_) return {};
        return [this, key] {
            chooser_([key, selection = selection_](Scene& scene, const Texture& texture) {
                override_selected(scene, selection, key, texture);
            });
        };
    }

    Scene& scene_;
    const Selection& selection_;
    const ImageChooser& chooser_;

public:
    const Material shown = selected_material(scene_, selection_);
    bool changed = false;
};

void choose_target(const Scene& scene, Selection& selection) {
    if (scene.objects.size() > 1) {
        begin_row("Object");
        const int picked =
            choose("##object", object_title(scene.objects[selection.object]),
                   static_cast<int>(scene.objects.size()),
                   [&](int i) { return object_title(scene.objects[static_cast<std::size_t>(i)]); });
        end_row("The object whose materials are shown. A click in the picture selects one too.",
                false);
        if (picked >= 0)
            selection = {.object = static_cast<std::size_t>(picked),
                         .rgb = selection.rgb,
                         .light = selection.light};
    }
    const Object& object = scene.objects[selection.object];
    if (!object.model || object.model->materials.size() < 2) return;
    const std::vector<Material>& materials = object.model->materials;
    const auto name = [&](int i) {
        return i == 0 ? "All materials" : materials[static_cast<std::size_t>(i) - 1].name;
    };
    begin_row("Material");
    const int picked = choose(
        "##material", name(selection.material ? static_cast<int>(*selection.material) + 1 : 0),
        static_cast<int>(materials.size()) + 1, name);
    end_row("One of the model's materials, or all at once; then the first one's values are shown.",
            false);
    if (picked >= 0)
        selection.material =
            picked == 0 ? std::nullopt : std::optional{static_cast<std::size_t>(picked) - 1};
}

bool choose_side(Scene& scene, Selection& selection) {
    Object& object = scene.objects[selection.object];
    const float half = (ImGui::GetContentRegionAvail().x - em(7.1F + 1.3F + 0.2F)) / 2;
    begin_row("Side");
    if (button("Front", "", !selection.back, half)) selection.back = false;
    ImGui::SameLine(0, em(0.2F));
    const bool added = button("Back", "", selection.back, half) && (selection.back = true) &&
                       !object.back_material;
    if (added) object.back_material.emplace();
    const bool removed =
        end_row("Back faces can have a material of their own, under two-sided lighting.",
                object.back_material.has_value());
    if (removed) {
        object.back_material.reset();
        selection.back = false;
    }
    return added || removed;
}

}  // namespace

bool material_panel(Scene& scene, Selection& selection, const ImageChooser& chooser) {
    confine(selection, scene);
    if (!scene.objects.empty()) choose_target(scene, selection);
    if (scene.objects.empty() || !scene.objects[selection.object].model) {
        dim_paragraph("There is no object yet.");
        return false;
    }
    ImGui::PushID("phonglab material");
    MaterialRows rows{scene, selection, chooser};
    const bool microfacet = scene.shading.model == Reflection::cook_torrance;
    rows.show_presets();
    ImGui::Separator();
    rows.show(microfacet ? "color ka kd roughness metalness ke" : "color ka kd ks shininess ke");
    begin_row("Coefficients");
    ImGui::Checkbox("as RGB", &selection.rgb);
    end_row("One slider for each coefficient, as in the course, or its three channels.", false);
    ImGui::Separator();
    rows.show("texture");
    if (rows.shown.texture.image && scene.objects[selection.object].model->mesh.uvs.empty()) {
        dim_paragraph("This model has no UVs, so all of it takes one pixel of the image.");
    }
    if (section("Mirror and glass")) {
        rows.show(microfacet ? "opacity reflectivity transmission ior outside_ior"
                             : "opacity reflectivity transmission ior outside_ior roughness");
    }
    if (section("Surface detail")) rows.show("normal_map height_map bump parallax");
    bool side_changed = false;
    if (section("More")) {
        rows.show("specular_map emissive_map opacity_map alpha_cutoff unlit single_sided");
        if (!scene.objects[selection.object].model->mesh.alphas.empty()) rows.show("vertex_alpha");
        side_changed = choose_side(scene, selection);
    }
    ImGui::PopID();
    return rows.changed || side_changed;
}

}  // namespace phonglab::ui
