#include "ui/window/saving.hpp"

#include <fmt/format.h>

#include "ui/widgets/controls.hpp"

namespace phonglab::ui {
namespace {

// The name that is suggested is the document's own, or `fallback`.
void ask_where(const Document& document, Prompts& prompts, std::string title,
               const std::string& fallback, const std::string& extension,
               std::function<void(const fs::path&)> chosen) {
    const std::string stem = document.source().empty() ? fallback : utf8(document.source().stem());
    prompts.ask(
        {std::move(title), FileRequest::Kind::save, extension, stem + extension, std::move(chosen)},
        document.users_folder());
}

void export_option_boxes(ExportOptions& options) {
    ImGui::Checkbox("Row-major matrices", &options.row_major);
    hint("As MathGeoLib keeps them. Off is column-major, as in GLM.");
    ImGui::SameLine();
    ImGui::Checkbox("UV at location 1, normal at 2", &options.uv_before_normal);
    hint("Off, the normal is at 1 and the UV at 2.");
}

}  // namespace

void with_consent(Document& document, Prompts& prompts, const std::function<void()>& action) {
    if (!document.unsaved()) return action();
    const auto save = [&, action] { save_document(document, prompts, action); };
    prompts.ask({.title = "Save your changes first?",
                 .text = "This scene has changes that are in no file.",
                 .answers = {{"Save", "", save}, {"Discard", "", action}, {"Cancel"}}});
}

void save_document(Document& document, Prompts& prompts, const std::function<void()>& next) {
    if (!document.has_scene_file()) return save_document_as(document, prompts, next);
    if (document.save(document.source()) && next) next();
}

void save_document_as(Document& document, Prompts& prompts, const std::function<void()>& next) {
    ask_where(document, prompts, "Save the scene", "scene", ".json",
              [&document, next](const fs::path& file) {
                  if (document.save(file) && next) next();
              });
}

void save_shaders(Document& document, Prompts& prompts) {
    if (document.has_shader_files()) return document.save_shaders({});
    prompts.ask({"Save the shaders; each stage gets its own extension", FileRequest::Kind::save,
                 ".frag", "mine.frag", [&](const fs::path& file) { document.save_shaders(file); }},
                document.users_folder());
}

void save_materials_as(Document& document, Prompts& prompts) {
    const auto save = [&](const fs::path& file) {
        const Listener listener{
            [&](const std::string& warning) { document.notify(Notice::Kind::warning, warning); }};
        if (document.attempt([&] { save_materials(document.scene, file, listener); }))
            document.notify(Notice::Kind::news, "Saved " + utf8(file.filename()));
    };
    ask_where(document, prompts, "Save the materials as an MTL library", "phonglab", ".mtl", save);
}

void save_screenshot(Document& document, Prompts& prompts, Picture& picture) {
    ask_where(document, prompts, "Save a screenshot", "phonglab", ".png",
              [&](const fs::path& file) {
                  if (document.attempt([&] { save_png(picture.screenshot(), file); }))
                      document.notify(Notice::Kind::news, "Saved " + utf8(file.filename()));
              });
}

void ask_to_export(ExportOptions& options, Document& document, Prompts& prompts,
                   const Picture& picture) {
    const auto write = [&](const fs::path& folder) {
        document.attempt([&] {
            const Exported exported =
                export_scene(picture.scene(), folder, options, picture.aspect());
            document.notify(Notice::Kind::news, fmt::format("Exported {} files to {}",
                                                            exported.files.size(), utf8(folder)));
            if (exported.left_out.empty()) return;
            document.notify(Notice::Kind::warning,
                            fmt::format("Not exported: {}.", fmt::join(exported.left_out, "; ")));
        });
    };
    prompts.ask({"Export shaders and C++ into a folder", FileRequest::Kind::folder, "", "exported",
                 write, [&] { export_option_boxes(options); }},
                document.users_folder());
}

}  // namespace phonglab::ui
