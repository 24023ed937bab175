#include <fmt/format.h>

#include "phonglab/scene/camera.hpp"
#include "phonglab/scene/geometry.hpp"
#include "phonglab/scene/objects.hpp"
#include "ui/panels/parameter_rows.hpp"
#include "ui/window/actions.hpp"

namespace phonglab::ui {
namespace {

void frame_objects(Workspace& workspace) {
    run_action(workspace, "Frame all");
}

// Beside what is there, at a size that suits it.
void add_primitive(Workspace& workspace, std::string_view name) {
    const Bounds bounds = scene_bounds(workspace.scene);
    Object object{.model = make_primitive(name)};
    if (bounds.radius() > 0) {
        const double size = bounds.radius() / 3;
        object.scale = Vec3{size};
        object.translate = {bounds.max.x + 1.3 * size, bounds.min.y + size, bounds.centre().z};
    }
    workspace.selection.object = workspace.scene.objects.size();
    workspace.scene.objects.push_back(object);
    frame_objects(workspace);
}

void object_list(Workspace& workspace) {
    std::vector<Object>& objects = workspace.scene.objects;
    for (std::size_t i = 0; i < objects.size(); ++i) {
        ImGui::PushID(static_cast<int>(i));
        ImGui::Checkbox("##visible", &objects[i].visible);
        hint("Visible or hidden");
        ImGui::SameLine();
        if (button(object_title(objects[i]), "Shows this object's settings.",
                   i == workspace.selection.object, ImGui::GetContentRegionAvail().x)) {
            workspace.selection.object = i;
        }
        ImGui::PopID();
    }
    if (button("Add object", "Adds a primitive or a model.")) ImGui::OpenPopup("add");
    if (ImGui::BeginPopup("add")) {
        for (const std::string_view name : primitive_names) {
            if (ImGui::Selectable(std::string{name}.c_str())) add_primitive(workspace, name);
        }
        if (ImGui::Selectable("from a file...")) run_action(workspace, "Add a model...");
        ImGui::EndPopup();
    }
    if (objects.empty()) return;
    ImGui::SameLine();
    if (button("Remove", "Removes the selected object."))
        objects.erase(objects.begin() + static_cast<std::ptrdiff_t>(workspace.selection.object));
    confine(workspace.selection, workspace.scene);
}

void up_buttons(Workspace& workspace, Object& object) {
    const Parameter<Object>& up = *find_parameter<Object>("up");
    const Axis before = object.up;
    begin_row(up.label);
    const float width = (ImGui::CalcItemWidth() - 5 * em(0.15F)) / 6;
    for (std::size_t i = 0; i < up.choices.size(); ++i) {
        if (i > 0) ImGui::SameLine(0, em(0.15F));
        if (button(up.choices[i], "", object.up == static_cast<Axis>(i), width))
            object.up = static_cast<Axis>(i);
    }
    if (end_row(up.meaning, object.up != Axis::y)) object.up = Axis::y;
    if (object.up != before) frame_objects(workspace);
}

// A file is read again in the background, once the slider is let go.
void option_rows(Workspace& workspace, Object& object) {
    const std::shared_ptr<const Model> model = object.model;
    ModelOptions options = workspace.pending_options.value_or(model->options);
    if (!model->primitive.empty()) {
        if (parameter_rows(options, "tessellation"))
            object.model = make_primitive(model->primitive, options);
        return;
    }
    const bool has_nodes = extension_of(model->file) != ".obj";
    if (parameter_rows(options, has_nodes ? "node_transforms file_normals crease_angle"
                                          : "file_normals crease_angle")) {
        workspace.pending_options = options;
    }
    if (!workspace.pending_options || ImGui::IsAnyItemActive()) return;
    workspace.pending_options.reset();
    const std::size_t index = workspace.selection.object;
    workspace.document.change(
        utf8(model->file.filename()),
        [&workspace, model, options, index](const Listener& listener) -> SceneChange {
            return [&workspace, model, index,
                    read = load_model(model->file, options, listener)](Scene& scene) {
                if (index >= scene.objects.size() || scene.objects[index].model != model) return;
                scene.objects[index].model = read;
                if (read->bounds != model->bounds) frame_objects(workspace);
            };
        });
}

}  // namespace

void objects_panel(Workspace& workspace) {
    object_list(workspace);
    if (workspace.scene.objects.empty()) return;
    ImGui::Separator();
    Object& object = workspace.scene.objects[workspace.selection.object];
    parameter_rows(object, "name translate rotate scale",
                   {.scale = std::max(scene_bounds(workspace.scene).radius(), 1e-6)});
    up_buttons(workspace, object);
    option_rows(workspace, object);
    ImGui::Separator();
    const Model& model = *object.model;
    const Vec3 size = model.bounds.max - model.bounds.min;
    dim_paragraph(fmt::format("{} triangles, {} vertices\n{:.4g} x {:.4g} x {:.4g}, {}",
                              model.mesh.indices.size() / 3, model.mesh.positions.size(), size.x,
                              size.y, size.z, model.mesh.uvs.empty() ? "no UVs" : "with UVs"));
    for (const std::string& warning : model.warnings) dim_paragraph(warning);
}

}  // namespace phonglab::ui
