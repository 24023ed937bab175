#include "ui/window/offers.hpp"

#include <algorithm>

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
    ImGui::AlignTextToFramePadding();
    label("This model has UVs but no texture. Use");
    for (const fs::path& image : state.images) {
        const std::string name = utf8(image.filename());
        ImGui::SameLine();
        if (ImGui::GetContentRegionAvail().x < ImGui::CalcTextSize(name.c_str()).x + em(13)) break;
        if (button(name, utf8(image), true)) place_image(document, image, place);
    }
    ImGui::SameLine();
    if (button("Another...", "Choose any image.")) choose_image(document, prompts, place);
    ImGui::SameLine();
    if (button("No texture", "")) state.images.clear();
}

void upright_offer(Offers& state, Object& object, Glide& glide) {
    ImGui::AlignTextToFramePadding();
    label("An FBX file's nodes may lay its model on its back.");
    ImGui::SameLine();
    if (button("Stand it upright", "Takes -z as its up axis. The Objects tab has the others.",
               true)) {
        object.up = Axis::minus_z;
        glide.frame_all();
    }
    ImGui::SameLine();
    if (button("It stands", "")) state.upright = false;
}

}  // namespace

Offers offers_for(const Scene& scene, const fs::path& source) {
    Offers offers{.upright = extension_of(source) == ".fbx"};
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
    }
    return offers;
}

void offer_banners(Offers& state, Document& document, Prompts& prompts, Glide& glide) {
    std::vector<Object>& objects = document.scene.objects;
    if (state.upright && !objects.empty() && objects[0].up == Axis::y)
        banner([&] { upright_offer(state, objects[0], glide); });
    if (state.images.empty() || state.object >= objects.size()) return;
    if (!selected_material(document.scene, {.object = state.object}).texture.image)
        banner([&] { texture_offer(state, document, prompts); });
}

}  // namespace phonglab::ui
