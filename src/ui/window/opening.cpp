#include "ui/window/opening.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lab/document/load_together.hpp"
#include "lab/document/shader_files.hpp"
#include "phonglab/error.hpp"
#include "phonglab/io/finder.hpp"
#include "ui/panels/selection.hpp"
#include "ui/window/saving.hpp"

namespace phonglab::ui {
namespace {

void ask_for_file(const Document& document, Prompts& prompts, std::string title,
                  std::string_view extensions, std::function<void(const fs::path&)> chosen) {
    prompts.ask(
        {std::move(title), FileRequest::Kind::open, std::string{extensions}, "", std::move(chosen)},
        document.users_folder());
}

void open_image(Document& document, const Selection& selection, const fs::path& file) {
    if (extension_of(file) == ".hdr") {
        return place_image(document, file, [](Scene& scene, const Texture& image) {
            scene.environment = {.visible = true, .panorama = image};
        });
    }
    place_image(document, file, [&document, selection](Scene& scene, const Texture& image) {
        if (scene.objects.empty())
            throw Error{"Open a model first; an image becomes the selected material's texture."};
        override_selected(scene, selection, "texture", image);
        const Object& object = scene.objects[std::min(selection.object, scene.objects.size() - 1)];
        document.notify(Notice::Kind::news, "That is now the texture of " + object_title(object) +
                                                ". Ctrl+Z takes it back.");
    });
}

}  // namespace

void open_files(Document& document, Prompts& prompts, const Selection& selection,
                const std::vector<fs::path>& files) {
    const auto main = std::ranges::find_if(files, [](const fs::path& file) {
        return !is_image_name(file) && !is_side_file(file) && !is_shader_name(file);
    });
    if (main != files.end()) {
        return with_consent(document, prompts, [&document, files, file = *main] {
            document.open(utf8(file.filename()), file, Document::Origin::users_file,
                          [files, examples = document.examples()](const Listener& listener) {
                              return load_together(files, listener, examples);
                          });
        });
    }
    std::vector<fs::path> shaders;
    std::vector<fs::path> others;
    for (const fs::path& file : files) (is_shader_name(file) ? shaders : others).push_back(file);
    if (!shaders.empty()) {
        with_consent_for_shader(document, prompts,
                                [&document, shaders] { document.open_shaders(shaders); });
    }
    if (others.empty()) return;
    if (is_side_file(others.front())) {
        document.notify(Notice::Kind::error, utf8(others.front().filename()) +
                                                 " belongs to a model; open the model itself.");
    } else {
        open_image(document, selection, others.front());
    }
}

void open_example(Document& document, Prompts& prompts, const fs::path& file) {
    with_consent(document, prompts,
                 [&document, file] { document.open(file, Document::Origin::example); });
}

void open_lesson(Document& document, Prompts& prompts, const fs::path& file) {
    with_consent(document, prompts,
                 [&document, file] { document.open(file, Document::Origin::lesson); });
}

void place_image(Document& document, const fs::path& file, const PlaceImage& place) {
    document.change(
        utf8(file.filename()), [file, place](const Listener& /*listener*/) -> SceneChange {
            return [place, texture = load_texture(file)](Scene& scene) { place(scene, texture); };
        });
}

FileRequest request_to_open(Document& document, Prompts& prompts, const Selection& selection) {
    return {
        .title = "Open a model, scene, texture or shader",
        .extensions =
            fmt::format("{} .json {} {}", model_extensions, image_extensions, shader_extensions),
        .chosen = [&](const fs::path& file) { open_files(document, prompts, selection, {file}); },
        .takes_anything = true};
}

void ask_to_open(Document& document, Prompts& prompts, const Selection& selection) {
    prompts.ask(request_to_open(document, prompts, selection), document.users_folder());
}

void ask_for_shader(Document& document, Prompts& prompts, const Selection& selection) {
    FileRequest request = request_to_open(document, prompts, selection);
    request.title = "Open a shader; its other stages of the same name come along";
    request.extensions = shader_extensions;
    prompts.ask(std::move(request), document.users_folder());
}

void ask_for_model(Document& document, Prompts& prompts, Selection& selection) {
    const auto add = [&](const fs::path& file) {
        document.change(
            utf8(file.filename()), [&selection, file](const Listener& listener) -> SceneChange {
                return [&selection, model = load_model(file, {}, listener)](Scene& scene) {
                    selection.object = scene.objects.size();
                    scene.objects.push_back({.model = model});
                };
            });
    };
    ask_for_file(document, prompts, "Add a model to the scene", model_extensions, add);
}

void choose_image(Document& document, Prompts& prompts, const PlaceImage& place) {
    ask_for_file(document, prompts, "Choose an image", image_extensions,
                 [&document, place](const fs::path& file) { place_image(document, file, place); });
}

void offer_recovery(Document& document, Prompts& prompts) {
    const std::optional<fs::path> copy = document.recovery.claim();
    if (!copy) return;
    const auto restore = [&document, file = *copy] {
        document.open(file, Document::Origin::recovered);
    };
    const auto discard = [&] {
        document.recovery.discard_claimed();
        offer_recovery(document, prompts);  // another window may have crashed too
    };
    const auto later = [&] { document.recovery.release_claimed(); };
    prompts.ask({.title = "Restore your unsaved scene?",
                 .text = "It was left unsaved, so phonglab kept a copy of it.",
                 .answers = {{"Restore", "", restore},
                             {"Discard", "Deletes the copy.", discard},
                             {"Later", "Asks again at the next start.", later}},
                 .escapable = false});
}

}  // namespace phonglab::ui
