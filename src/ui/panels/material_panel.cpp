#include <algorithm>

#include "phonglab/io/json/presets.hpp"
#include "phonglab/io/text.hpp"
#include "ui/panels/parameter_rows.hpp"
#include "ui/panels/selection.hpp"
#include "ui/widgets/spotlight.hpp"

namespace phonglab::ui {
namespace {

// The name of the preset that the material has, if any.
std::string preset_of(const Material& material) {
    for (const auto& [name, values] : material_presets()) {
        if (overridden(material, values) == material) return name;
    }
    return {};
}

bool preset_widget(Value& value) {
    const auto& presets = material_presets();
    const auto name = [&](int i) { return std::next(presets.begin(), i)->first; };
    const std::string& current = std::get<std::string>(value);
    const int picked = choose("##preset", current.empty() ? "Choose..." : current,
                              static_cast<int>(presets.size()), name);
    if (picked >= 0) value = name(picked);
    return picked >= 0;
}

class MaterialRows {
public:
    MaterialRows(Scene& scene, const Selection& selection, PanelContext& context)
        : scene_{scene}, selection_{selection}, context_{context} {}

    void show(std::string_view keys) {
        for (const std::string_view word : words_of(keys)) {
            const std::string key{word};
            const Parameter<Material>& parameter = *find_parameter<Material>(key);
            Value value = parameter.get(shown_);
            const Value initial = parameter.get(opened_);
            const Edit edit = parameter.kind == Kind::texture
                                  ? texture_row(parameter, std::get<Texture>(value),
                                                std::get<Texture>(initial), browser(key), style_)
                                  : parameter_row(parameter, value, initial, style_);
            if (edit != Edit::none) set(key, value, edit);
        }
    }

    void show_presets() {
        static const Description preset{
            "preset", "Preset", "Sets the colour and coefficients to those of a named material.",
            Kind::text};
        const std::string current = preset_of(shown_);
        Value name = current;
        const Edit edit = custom_row(preset, name, current.empty() ? current : preset_of(opened_),
                                     style_, preset_widget);
        if (edit == Edit::none) return;
        for (const auto& [key, value] :
             material_presets().at(edit == Edit::reset ? current : std::get<std::string>(name)))
            set(key, value, edit);
    }

    [[nodiscard]] bool offers(std::string_view key) const {
        return style_.standing(key).offered.value_or(true);
    }
    [[nodiscard]] bool has_texture() const { return shown_.texture.image != nullptr; }

    bool changed = false;

private:
    void set(const std::string& key, const Value& value, Edit edit) {
        if (edit == Edit::reset) {
            restore_selected(scene_, selection_, key, context_.opened);
        } else {
            override_selected(scene_, selection_, key, value);
        }
        changed = true;
    }

    [[nodiscard]] std::function<void()> browser(const std::string& key) const {
        if (!context_.chooser) return {};
        return [this, key] {
            context_.chooser([key, selection = selection_](Scene& scene, const Texture& texture) {
                override_selected(scene, selection, key, texture);
            });
        };
    }

    // With the present model and colour space, so that only overrides count as changes.
    [[nodiscard]] Material as_opened() const {
        context_.opened.shading.color_space = scene_.shading.color_space;
        context_.opened.objects.at(selection_.object).model =
            scene_.objects[selection_.object].model;
        return selected_material(context_.opened, selection_);
    }

    Scene& scene_;
    const Selection& selection_;
    PanelContext& context_;
    RowStyle style_{.rgb = selection_.rgb, .context = &context_, .owner = "material."};
    Material shown_ = selected_material(scene_, selection_);
    Material opened_ = as_opened();
};

// Says whether the user chose one.
bool choose_target(const Scene& scene, Selection& selection) {
    const Selection before = selection;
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
    if (!object.model || object.model->materials.size() < 2)
        return selection.object != before.object;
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
    return picked >= 0 || selection.object != before.object;
}

bool choose_side(Scene& scene, Selection& selection, const Scene& opened) {
    const std::optional<Overrides>& initial = opened.objects.at(selection.object).back_material;
    Object& object = scene.objects[selection.object];
    const float half = (ImGui::GetContentRegionAvail().x - em(7.1F + 1.3F + 0.2F)) / 2;
    begin_row("Side");
    if (button("Front", "", !selection.back, half)) selection.back = false;
    ImGui::SameLine(0, em(0.2F));
    const bool added = button("Back", "", selection.back, half) && (selection.back = true) &&
                       !object.back_material;
    if (added) object.back_material.emplace();
    const bool reset =
        end_row("Back faces can have a material of their own, under two-sided lighting.",
                object.back_material != initial);
    if (reset) {
        object.back_material = initial;
        selection.back = false;
    }
    return added || reset;
}

}  // namespace

bool material_panel(Scene& scene, Selection& selection, PanelContext& context) {
    confine(selection, scene);
    if (!scene.objects.empty() && choose_target(scene, selection)) context.picked = Picked::object;
    if (scene.objects.empty() || !scene.objects[selection.object].model) {
        dim_paragraph("There is no object yet.");
        return false;
    }
    ImGui::PushID("phonglab material");
    MaterialRows rows{scene, selection, context};
    const bool microfacet = rows.offers("metalness");
    rows.show_presets();
    ImGui::Separator();
    rows.show(microfacet ? "color ka kd ks shininess roughness metalness ke"
                         : "color ka kd ks shininess ke");
    begin_row("Coefficients");
    ImGui::Checkbox("as RGB", &selection.rgb);
    end_row("One slider for each coefficient, as in the course, or its three channels.", false);
    ImGui::Separator();
    rows.show("texture");
    if (section("Mirror and glass")) {
        rows.show("opacity reflectivity transmission ior outside_ior");
        if (!microfacet) rows.show("roughness");
    }
    if (section("Surface detail")) rows.show("normal_map height_map bump parallax");
    bool side_changed = false;
    if (section("More")) {
        rows.show("specular_map emissive_map opacity_map alpha_cutoff unlit single_sided "
                  "vertex_alpha");
        side_changed = choose_side(scene, selection, context.opened);
    }
    if (rows.has_texture() && scene.objects[selection.object].model->mesh.uvs.empty())
        dim_paragraph("This model has no UVs, so all of it takes one pixel of the texture.");
    ImGui::PopID();
    return rows.changed || side_changed;
}

bool material_panel(Scene& scene, Selection& selection, const ImageChooser& chooser) {
    PanelContext context = plain_context(scene, selection, chooser);
    const bool changed = material_panel(scene, selection, context);
    return enable_clicked(context, scene, selection) || changed;
}

}  // namespace phonglab::ui
