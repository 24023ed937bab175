#include "ui/window/offers.hpp"

#include <algorithm>

#include "lab/document/upright.hpp"
#include "phonglab/io/finder.hpp"
#include "ui/panels/selection.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/window/opening.hpp"

namespace phonglab::ui {
namespace {

void texture_offer(Offers& state, Document& document, Prompts& prompts) {
    const PlaceImage place = [object = state.object](Scene& scene, const Texture& image) {
        override_selected(scene, {.object = object}, "texture", image);
    };
    paragraph("This model has UVs but no texture. Give it one?");
    const float end = ImGui::GetCursorScreenPos().x + ImGui::GetContentRegionAvail().x;
    bool is_first = true;
    const auto next_button = [&](const std::string& text, const std::string& tooltip, bool lit) {
        const float width = ImGui::CalcTextSize(text.c_str()).x + em(1.3F);
        if (!std::exchange(is_first, false) && ImGui::GetItemRectMax().x + width < end)
            ImGui::SameLine();
        return button(text, tooltip, lit);
    };
    constexpr std::size_t most_images = 4;
    for (std::size_t i = 0; i < std::min(state.images.size(), most_images); ++i) {
        const fs::path& image = state.images[i];
        if (next_button(utf8(image.filename()), utf8(image), true))
            place_image(document, image, place);
    }
    if (next_button("Another...", "Choose any image.", false))
        choose_image(document, prompts, place);
    if (next_button("No texture", "", false)) state.images.clear();
}

void upright_offer(Offers& state, Object& object, Glide& glide) {
    paragraph("This model is lying on its back, because its file turns it that way.");
    if (button("Stand it upright", "Changes its up axis, which the Objects tab has too.", true)) {
        object.up = state.upright.value_or(Axis::y);
        glide.frame_all();
    }
    ImGui::SameLine();
    if (button("Leave it", "")) state.upright.reset();
}

bool offers_upright(const Offers& state, const Scene& scene) {
    return state.upright && !scene.objects.empty() && scene.objects[0].up == Axis::y &&
           scene.objects[0].rotate == Vec3{0} && scene.objects[0].model->options.node_transforms &&
           scene.objects[0].model->file == state.lying_file;
}

bool offers_texture(const Offers& state, const Scene& scene) {
    return !state.images.empty() && state.object < scene.objects.size() &&
           scene.objects[state.object].model->file == state.plain_file &&
           !selected_material(scene, {.object = state.object}).texture.image;
}

}  // namespace

Offers offers_for(const Scene& scene, const fs::path& source) {
    Offers offers;
    if (extension_of(source) == ".fbx" && !scene.objects.empty()) {
        offers.upright = axis_to_stand_on(*scene.objects[0].model);
        offers.lying_file = scene.objects[0].model->file;
    }
    for (std::size_t i = 0; i < scene.objects.size() && offers.images.empty(); ++i) {
        const Model& model = *scene.objects[i].model;
        const auto textured = [](const Material& material) {
            return material.texture.image != nullptr;
        };
        if (model.file.empty() || model.mesh.uvs.empty() ||
            std::ranges::any_of(model.materials, textured))
            continue;
        offers.images = images_near(model.file);
        offers.object = i;
        offers.plain_file = model.file;
    }
    return offers;
}

bool has_offers(const Offers& state, const Scene& scene) {
    return offers_upright(state, scene) || offers_texture(state, scene);
}

void offer_rows(Offers& state, Document& document, Prompts& prompts, Glide& glide) {
    Scene& scene = document.scene;
    if (offers_upright(state, scene)) upright_offer(state, scene.objects[0], glide);
    if (offers_texture(state, scene)) texture_offer(state, document, prompts);
}

}  // namespace phonglab::ui
