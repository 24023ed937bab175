#include "ui/window/saving.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "lab/export/export_folder.hpp"
#include "phonglab/io/encoding.hpp"
#include "ui/widgets/controls.hpp"

namespace phonglab::ui {
namespace {

// The document's own name with another extension, or else `fallback`.
std::string suggested_name(const Document& document, const fs::path& fallback) {
    const fs::path& source = document.source();
    return valid_utf8(utf8(source.empty() ? fallback.stem() : source.stem()) +
                      utf8(fallback.extension()));
}

// With a number added if the user's folder has that name already: house.png is likely to be the
// texture of house.obj, and mine.frag the last lesson's work.
std::string free_name(const Document& document, const fs::path& first) {
    std::string name = utf8(first);
    for (int n = 2; is_file(document.users_folder() / path_from_utf8(name)); ++n)
        name = fmt::format("{}-{}{}", utf8(first.stem()), n, utf8(first.extension()));
    return name;
}

// `inputs` are refused.
void ask_where(const Document& document, Prompts& prompts, std::string title,
               const std::string& name, const Inputs& inputs,
               std::function<void(const fs::path&)> chosen) {
    prompts.ask({.title = std::move(title),
                 .kind = FileRequest::Kind::save,
                 .extensions = extension_of(path_from_utf8(name)),
                 .name = name,
                 .chosen = std::move(chosen),
                 .check = [inputs](const fs::path& file) { inputs.check_target(file); }},
                document.users_folder());
}

void ask_to_save(Prompts& prompts, std::string_view preface, const std::vector<std::string>& names,
                 const std::function<void()>& save, const std::function<void()>& next) {
    prompts.ask({.title = "Save your changes first?",
                 .text = fmt::format("{}These have changes that are not saved:\n    {}", preface,
                                     fmt::join(names, "\n    ")),
                 .answers = {{"Save", "", save}, {"Discard", "", next}, {"Cancel"}}});
}

// The shader's files go first, so that the scene need only name them.
void save_unsaved(Document& document, Prompts& prompts, const std::function<void()>& next) {
    const auto save_scene = [&, next] {
        document.has_unsaved_scene() ? save_document(document, prompts, next) : next();
    };
    document.unsaved_shaders().empty() ? save_scene() : save_shaders(document, prompts, save_scene);
}

void ask_about_unsaved(Document& document, Prompts& prompts, std::string_view preface,
                       const std::function<void()>& next) {
    ask_to_save(
        prompts, preface, names_of_unsaved_work(document),
        [&, next] { save_unsaved(document, prompts, next); }, next);
}

// Each lesson is shown while its work is saved, so that the user sees what they are naming.
void save_everywhere(Document& document, Prompts& prompts, const std::function<void()>& next) {
    save_unsaved(document, prompts, [&, next] {
        const auto left = document.unsaved_in_left_lessons();
        if (left.empty()) return next();
        document.return_to_lesson(left.begin()->first);
        save_everywhere(document, prompts, next);
    });
}

// Runs `save`, after asking if that would replace text that the user may not know of. The file
// dialog has already said that `chosen` exists.
void save_over(const Document& document, Prompts& prompts, const std::vector<fs::path>& targets,
               const fs::path& chosen, const std::function<void()>& save,
               const std::function<void()>& save_as) {
    std::vector<std::string> causes;
    for (const fs::path& file : targets) {
        const std::string name = valid_utf8(utf8(file.filename()));
        const OnDisk state = document.on_disk(file);
        if (state == OnDisk::changed)
            causes.push_back(name + " has changed on disk since it was opened.");
        if (state == OnDisk::unknown && !same_file(file, chosen))
            causes.push_back(name + " exists, and this window has not read it.");
    }
    if (causes.empty()) return save();
    prompts.ask({.title = "Replace what is on disk?",
                 .text = fmt::format("{}", fmt::join(causes, "\n")),
                 .answers = {{"Save as...", "Keeps both.", save_as},
                             {"Replace", "Saves over it.", save},
                             {"Cancel"}}});
}

void save_document_to(Document& document, Prompts& prompts, const fs::path& file,
                      const fs::path& chosen, const std::function<void()>& next) {
    const auto save = [&document, file, next] {
        if (document.save(file) && next) next();
    };
    save_over(document, prompts, {file}, chosen, save,
              [&, next] { save_document_as(document, prompts, next); });
}

void save_shaders_as(Document& document, Prompts& prompts, const std::function<void()>& next);

void save_shaders_to(Document& document, Prompts& prompts, const fs::path& name,
                     const std::function<void()>& next) {
    const auto save = [&document, name, next] {
        if (document.save_shaders(name) && next) next();
    };
    save_over(document, prompts, document.shader_targets(name), name, save,
              [&, next] { save_shaders_as(document, prompts, next); });
}

void save_shaders_as(Document& document, Prompts& prompts, const std::function<void()>& next) {
    ask_where(document, prompts, "Save the shaders; each stage gets its own extension",
              free_name(document, "mine.frag"),
              document.inputs().without(document.scene.shader.fragment.file),
              [&, next](const fs::path& name) { save_shaders_to(document, prompts, name, next); });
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
    if (document.is_lesson() || names_of_unsaved_work(document).empty()) return action();
    ask_about_unsaved(document, prompts, "", action);
}

void with_consent_to_quit(Document& document, Prompts& prompts, const std::function<void()>& quit) {
    const std::vector<std::string> names = unsaved_work_anywhere(document);
    if (names.empty()) return quit();
    ask_to_save(
        prompts, "", names, [&, quit] { save_everywhere(document, prompts, quit); }, quit);
}

void with_consent_for_shader(Document& document, Prompts& prompts,
                             const std::function<void()>& action) {
    const std::vector<std::string> names = names_of_unsaved_shaders(document);
    if (names.empty()) return action();
    ask_to_save(
        prompts, "", names, [&, action] { save_shaders(document, prompts, action); }, action);
}

void ask_again_to_open(Document& document, Prompts& prompts, const std::function<void()>& open) {
    ask_about_unsaved(document, prompts, "You changed this scene while the next one was loading.\n",
                      open);
}

void save_document(Document& document, Prompts& prompts, const std::function<void()>& next) {
    if (!document.has_scene_file()) return save_document_as(document, prompts, next);
    save_document_to(document, prompts, document.source(), {}, next);
}

void save_document_as(Document& document, Prompts& prompts, const std::function<void()>& next) {
    ask_where(document, prompts, "Save the scene", suggested_name(document, "scene.json"),
              document.inputs_besides_scene_file(), [&, next](const fs::path& file) {
                  save_document_to(document, prompts, file, file, next);
              });
}

void save_shaders(Document& document, Prompts& prompts, const std::function<void()>& next) {
    document.has_shader_files() ? save_shaders_to(document, prompts, {}, next)
                                : save_shaders_as(document, prompts, next);
}

void save_materials_as(Document& document, Prompts& prompts) {
    const auto chosen = [&](const fs::path& file) {
        save_over(
            document, prompts, {file}, file, [&document, file] { document.save_materials(file); },
            [&] { save_materials_as(document, prompts); });
    };
    ask_where(document, prompts, "Save the materials as an MTL library",
              suggested_name(document, "phonglab.mtl"), document.inputs().without_libraries(),
              chosen);
}

void save_screenshot(Document& document, Prompts& prompts, Picture& picture) {
    const auto save = [&](const fs::path& file) {
        document.attempt([&] {
            document.inputs().check_target(file);  // a load may have ended since the dialog opened
            save_png(picture.screenshot(), file);
            document.announce_saved(file);
        });
    };
    ask_where(document, prompts, "Save a screenshot",
              free_name(document, path_from_utf8(suggested_name(document, "phonglab.png"))),
              document.inputs(), save);
}

void ask_to_export(ExportOptions& options, Document& document, Prompts& prompts,
                   const Picture& picture) {
    const auto write = [&](const fs::path& folder) {
        document.attempt([&] {
            const Exported exported =
                export_scene(picture.scene(), folder, options, picture.aspect(), document.inputs());
            document.notify(Notice::Kind::news, fmt::format("Exported {} files to {}",
                                                            exported.files.size(), utf8(folder)));
            document.on_saved(folder);
            if (!exported.earlier.empty())
                document.notify(Notice::Kind::warning, note_on_copies(exported.earlier));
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
