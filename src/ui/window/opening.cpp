#include <algorithm>

#include "lab/document/load_together.hpp"
#include "phonglab/io/encoding.hpp"
#include "phonglab/io/finder.hpp"
#include "phonglab/io/text.hpp"
#include "ui/window/actions.hpp"

namespace phonglab::ui {
namespace {

// By its extension, or for ".glsl" by a word in its name.
ShaderStage Shader::*stage_for(const fs::path& file) {
    const std::string extension = extension_of(file);
    const std::string clue = extension == ".glsl" ? lower(utf8(file.stem())) : extension;
    if (!contains(" .vert .vs .frag .fs .geom .gs .glsl ", " " + extension + " ")) return nullptr;
    if (contains(clue, "vert") || clue.ends_with("vs")) return &Shader::vertex;
    return contains(clue, "geom") || clue.ends_with("gs") ? &Shader::geometry : &Shader::fragment;
}

// A stage that is not given comes from the file of the same name beside it, if there is one.
void open_shaders(Workspace& workspace, std::vector<fs::path> files) {
    Shader shader = workspace.scene.shader;
    if (files.size() == 1) {
        for (const char* extension : {".vert", ".vs", ".geom", ".gs", ".frag", ".fs"}) {
            const fs::path sibling = fs::path{files.back()}.replace_extension(extension);
            if (is_file(sibling) && sibling != files.back()) files.insert(files.begin(), sibling);
        }
    }
    if (files.size() > 1) shader = {};
    if (!workspace.document.attempt([&] {
            for (const fs::path& file : files)
                shader.*stage_for(file) = {read_text(file), anchored(file)};
        })) {
        return;
    }
    shader.enabled = true;
    workspace.scene.shader = shader;
    workspace.drawer = Drawer::shader;
    scroll_to_main(workspace);
}

}  // namespace

void with_consent(Workspace& workspace, std::function<void()> action) {
    if (workspace.document.unsaved()) {
        workspace.dialog.cancel();
        workspace.awaiting_consent = std::move(action);
    } else {
        action();
    }
}

void ask_file(Workspace& workspace, FileRequest request) {
    const fs::path& source = workspace.document.source();
    const bool is_users =
        is_file(source) && !utf8(source).starts_with(utf8(workspace.assets) + "/");
    workspace.dialog.ask(std::move(request), is_users ? source.parent_path() : fs::path{});
}

void save_then(Workspace& workspace, bool ask_name, const std::function<void()>& next) {
    const auto save = [&workspace, next](const fs::path& file) {
        if (workspace.document.save(file) && next) next();
    };
    const fs::path source = workspace.document.source();
    if (!ask_name && workspace.document.has_scene_file()) return save(source);
    ask_file(workspace, {"Save the scene", FileRequest::Kind::save, ".json",
                         (source.empty() ? "scene" : utf8(source.stem())) + ".json", save});
}

void place_image(Workspace& workspace, const fs::path& file, const PlaceImage& place) {
    workspace.document.change(
        utf8(file.filename()), [file, place](const Listener& /*listener*/) -> SceneChange {
            return [place, texture = load_texture(file)](Scene& scene) { place(scene, texture); };
        });
}

void choose_image(Workspace& workspace, const PlaceImage& place) {
    ask_file(workspace,
             {"Choose an image", FileRequest::Kind::open, ".png .jpg .jpeg .tga .bmp .dds .hdr", "",
              [&workspace, place](const fs::path& file) { place_image(workspace, file, place); }});
}

void open_files(Workspace& workspace, const std::vector<fs::path>& files) {
    std::vector<fs::path> shaders;
    std::vector<fs::path> others;
    for (const fs::path& file : files) (stage_for(file) ? shaders : others).push_back(file);
    if (!shaders.empty()) open_shaders(workspace, shaders);
    const auto main = std::ranges::find_if(
        others, [](const fs::path& file) { return !is_image_name(file) && !is_side_file(file); });
    if (main != others.end()) {
        with_consent(workspace, [&workspace, others, file = *main] {
            workspace.document.open(
                utf8(file.filename()), file, Document::Origin::users_file,
                [others](const Listener& listener) { return load_together(others, listener); });
        });
    } else if (!others.empty() && is_side_file(others.front())) {
        workspace.document.notify(
            Notice::Kind::error,
            utf8(others.front().filename()) + " belongs to a model; open the model itself.");
    } else if (!others.empty() && extension_of(others.front()) == ".hdr") {
        place_image(workspace, others.front(), [](Scene& scene, const Texture& image) {
            scene.environment = {.visible = true, .panorama = image};
        });
    } else if (!others.empty()) {
        place_image(
            workspace, others.front(),
            [selection = workspace.selection](Scene& scene, const Texture& image) {
                if (scene.objects.empty())
                    throw Error{
                        "Open a model first; an image becomes the selected material's texture."};
                override_selected(scene, selection, "texture", image);
            });
    }
}

void open_lesson(Workspace& workspace, std::size_t index) {
    with_consent(workspace, [&workspace, index] {
        workspace.document.open(workspace.lessons.at(index).file, Document::Origin::example);
    });
}

}  // namespace phonglab::ui
