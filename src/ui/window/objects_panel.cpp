#include "ui/window/objects_panel.hpp"

#include <fmt/format.h>

#include "lab/document/warning_causes.hpp"
#include "phonglab/scene/camera.hpp"
#include "phonglab/scene/geometry.hpp"
#include "phonglab/scene/objects.hpp"
#include "ui/panels/parameter_rows.hpp"
#include "ui/panels/selection.hpp"

namespace phonglab::ui {
namespace {

// Beside what is there, at a size that suits it.
Object fitting_primitive(const Scene& scene, std::string_view name) {
    const Bounds bounds = scene_bounds(scene);
    Object object{.model = make_primitive(name)};
    if (bounds.radius() > 0) {
        const double size = bounds.radius() / 3;
        object.scale = Vec3{size};
        object.translate = {bounds.max.x + 1.3 * size, bounds.min.y + size, bounds.centre().z};
    }
    return object;
}

void object_list(Scene& scene, Selection& selection, Glide& glide, Picked& picked,
                 const std::function<void()>& ask_for_model) {
    std::vector<Object>& objects = scene.objects;
    const auto select = [&](std::size_t object) {
        selection = {.object = object, .rgb = selection.rgb, .light = selection.light};
        picked = Picked::object;
    };
    for (std::size_t i = 0; i < objects.size(); ++i) {
        ImGui::PushID(static_cast<int>(i));
        ImGui::Checkbox("##visible", &objects[i].visible);
        hint("Visible or hidden");
        ImGui::SameLine();
        if (button(object_title(objects[i]), "Shows this object's settings.", i == selection.object,
                   ImGui::GetContentRegionAvail().x)) {
            select(i);
        }
        ImGui::PopID();
    }
    if (button("Add object", "Adds a primitive or a model.")) ImGui::OpenPopup("add");
    if (ImGui::BeginPopup("add")) {
        for (const std::string_view name : primitive_names) {
            if (!ImGui::Selectable(std::string{name}.c_str())) continue;
            select(objects.size());
            objects.push_back(fitting_primitive(scene, name));
            glide.frame_all();
        }
        if (ImGui::Selectable("from a file...")) ask_for_model();
        ImGui::EndPopup();
    }
    if (objects.empty()) return;
    ImGui::SameLine();
    if (button("Remove", "Removes the selected object.")) remove_object(scene, selection.object);
    confine(selection, scene);
}

void up_buttons(Object& object, const Object& initial, const RowStyle& style, Glide& glide) {
    const Parameter<Object>& up = *find_parameter<Object>("up");
    const auto buttons = [&](Value& shown) {
        const float width = (ImGui::CalcItemWidth() - 5 * em(0.15F)) / 6;
        const Value before = shown;
        for (const std::string_view axis : up.choices) {
            if (axis != up.choices.front()) ImGui::SameLine(0, em(0.15F));
            if (button(axis, "", std::get<std::string>(before) == axis, width))
                shown = std::string{axis};
        }
        return shown != before;
    };
    Value value = up.get(object);
    if (custom_row(up, value, up.get(initial), style, buttons) == Edit::none) return;
    up.set(object, value);
    glide.frame_all();
}

// Only reading the file again shows that an option makes no difference to it.
std::string why_unchanged(const ModelOptions& before, const ModelOptions& after) {
    if (before.node_transforms != after.node_transforms)
        return "The model is the same: this file's nodes leave its meshes where they are.";
    if (before.file_normals != after.file_normals)
        return "The model is the same: averaging gives the normals that it had.";
    return "The model is the same: no faces meet at an angle between the two.";
}

void read_again(Document& document, std::size_t index, const ModelOptions& options, Glide& glide) {
    const fs::path file = document.scene.objects[index].model->file;
    document.change(
        utf8(file.filename()),
        [&document, &glide, file, options, index](const Listener& listener) -> SceneChange {
            return [&document, &glide, index,
                    read = load_model(file, options, listener)](Scene& scene) {
                // Objects before it may have been removed meanwhile.
                for (std::size_t i = std::min(index + 1, scene.objects.size()); i-- > 0;) {
                    const std::shared_ptr<const Model> model = scene.objects[i].model;
                    if (model->file != read->file) continue;
                    if (model->bounds != read->bounds) glide.frame_all();
                    if (model->mesh.positions == read->mesh.positions &&
                        model->mesh.normals == read->mesh.normals)
                        document.notify(Notice::Kind::news,
                                        why_unchanged(model->options, read->options));
                    replace_model(scene.objects[i], read);
                    return;
                }
            };
        });
}

// A file is read again in the background, once the slider is let go.
void option_rows(ObjectsPanel& state, Document& document, std::size_t index, Glide& glide,
                 const RowStyle& style, const ModelOptions& initial) {
    std::optional<ObjectsPanel::Pending>& pending = state.pending;
    if (pending && (pending->object != index || (pending->loading && !document.job())))
        pending.reset();
    std::shared_ptr<const Model>& model = document.scene.objects[index].model;
    ModelOptions options = pending ? pending->options : model->options;
    if (!model->primitive.empty()) {
        if (parameter_rows(options, "tessellation", style, initial))
            model = make_primitive(model->primitive, options);
        return;
    }
    const bool has_nodes = extension_of(model->file) != ".obj";
    const double angle = options.crease_angle;
    if (parameter_rows(
            options,
            has_nodes ? "node_transforms file_normals crease_angle" : "file_normals crease_angle",
            style, initial)) {
        // The file's own normals would hide what the angle does.
        if (options.crease_angle != angle)
            options.file_normals =
                options.crease_angle == initial.crease_angle && initial.file_normals;
        pending = ObjectsPanel::Pending{index, options};
    }
    if (!pending || pending->loading || ImGui::IsAnyItemActive()) return;
    pending->loading = true;
    read_again(document, index, options, glide);
}

}  // namespace

void objects_panel(ObjectsPanel& state, Document& document, Selection& selection, Glide& glide,
                   PanelContext& context, const std::function<void()>& ask_for_model) {
    Scene& scene = document.scene;
    object_list(scene, selection, glide, context.picked, ask_for_model);
    if (scene.objects.empty()) return;
    ImGui::Separator();
    Object& object = scene.objects[selection.object];
    const std::vector<Object>& opened = context.opened.objects;
    const Object initial =
        opened.size() == scene.objects.size() ? opened[selection.object] : object;
    RowStyle style{.context = &context, .owner = "object."};
    parameter_rows(object, "name", style, initial);
    style.scale = std::max(scene_bounds(scene).radius(), 1e-6);
    parameter_rows(object, "translate rotate scale", style, initial);
    style.scale = 1;
    up_buttons(object, initial, style, glide);
    option_rows(state, document, selection.object, glide, style, initial.model->options);
    ImGui::Separator();
    const Model& model = *object.model;
    const Vec3 size = model.bounds.max - model.bounds.min;
    dim_paragraph(fmt::format("{} triangles, {} vertices\n{:.4g} x {:.4g} x {:.4g}, {}",
                              model.mesh.indices.size() / 3, model.mesh.positions.size(), size.x,
                              size.y, size.z, model.mesh.uvs.empty() ? "no UVs" : "with UVs"));
    for (const std::string& warning : model.warnings) {
        if (still_holds(warning, object)) dim_paragraph(warning);
    }
}

}  // namespace phonglab::ui
