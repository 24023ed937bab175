// The document's shaders and their files. In the scene and in every undo step, a stage counts as
// edited exactly when its text is not the file's, so that no step passes for saved when it is not.
#include "lab/document/document.hpp"
#include "phonglab/error.hpp"
#include "phonglab/io/encoding.hpp"
#include "phonglab/io/text_form.hpp"

namespace phonglab {
namespace {

// In the encoding of the file that it comes from. Its line ends are in the text itself.
std::string bytes_to_save(const ShaderStage& text, const fs::path& target) {
    if (!is_file(text.file)) return text.source;
    try {
        return stored_as(form_of(text.file, read_text(text.file)), text.source);
    } catch (const Error&) {
        if (target == text.file) throw;
        return text.source;
    }
}

std::vector<std::string> names_without_folders(const std::vector<fs::path>& files) {
    std::vector<std::string> names;
    names.reserve(files.size());
    for (const fs::path& file : files) names.push_back(valid_utf8(utf8(file.filename())));
    return names;
}

// What follows the chosen name, for a text that is saved under another.
std::string ending_for(const Shader& shader, const ShaderStage& text) {
    std::vector<std::string_view> extensions;
    bool is_stage = false;
    for (const StageFile& kind : stage_files) {
        const ShaderStage& stage = shader.*kind.member;
        is_stage |= &stage == &text;
        if (&stage == &text || (!text.file.empty() && stage.file == text.file))
            extensions.push_back(kind.extension);
    }
    if (!is_stage) return '-' + utf8(text.file.filename());
    return extensions.size() == 1 ? std::string{extensions[0]} : ".glsl";
}

}  // namespace

// Of a scene that has just been opened, which may have kept a text of its own for a file.
void Document::meet_shaders() {
    started_ = {};
    for (const ShaderStage* text : texts_of(scene.shader)) {
        if (text->file.empty()) continue;
        text->edited ? known_.contest(text->file) : known_.read(text->file, text->source);
        if (!text->edited || !is_file(text->file)) continue;
        attempt([&] { compare_with_disk(text->file, read_text(text->file)); });
        if (!text->edited) continue;
        std::error_code ignored;
        const bool newer = !source_.empty() && fs::last_write_time(text->file, ignored) >
                                                   fs::last_write_time(source_, ignored);
        notify(Notice::Kind::warning,
               utf8(text->file.filename()) +
                   (newer ? " is newer on disk than" : " on disk differs from") +
                   " the text that this scene kept. You see the scene's; Revert takes the file's.");
    }
}

void Document::meet_includes() {
    follow_includes(scene.shader);
    for (const ShaderStage& text : scene.shader.includes) {
        if (!text.edited) known_.read(text.file, text.source);
    }
}

void Document::start_shader(const Shader& shader) {
    history.commit(scene);
    scene.shader = started_ = shader;
}

void Document::edit_shader(const std::string& name, const std::string& text, bool rewound) {
    fs::path file;
    for (ShaderStage* stage : texts_of(scene.shader)) {
        if (name_of_text(scene.shader, *stage) != name) continue;
        file = stage->file;
        *stage = {text, file, !file.empty()};
    }
    if (rewound && !file.empty()) known_.step(file);
    if (is_file(file)) attempt([&] { compare_with_disk(file, read_text(file)); });
    meet_includes();
}

std::vector<fs::path> Document::unsaved_shaders() const {
    std::vector<fs::path> files;
    for (const ShaderStage* text : texts_of(scene.shader)) {
        if (text->edited && std::ranges::count(files, text->file) == 0) files.push_back(text->file);
    }
    return files;
}

bool Document::has_unsaved_stage() const {
    return std::ranges::any_of(stage_files, [&](const StageFile& kind) {
        const ShaderStage& stage = scene.shader.*kind.member;
        return stage.file.empty() && !stage.source.empty() && stage != started_.*kind.member &&
               (!saved_ || stage != saved_->shader.*kind.member);
    });
}

void Document::open_shaders(const std::vector<fs::path>& files) {
    history.commit(scene);
    if (!attempt([&] { scene.shader = with_stages(scene.shader, files); })) return;
    compare_shaders_with_disk();
    arrivals_.shaders = true;
}

void Document::revert(ShaderStage& stage) {
    history.commit(scene);
    attempt([&] {
        const fs::path file = stage.file;
        edit_shader(utf8(file), read_text(file));
        std::erase_if(notices, [&](const Notice& notice) {
            return notice.text.starts_with(utf8(file.filename()) + ' ');
        });
    });
}

// The text from before stays behind as an undo step.
void Document::reload_shader(const fs::path& file) {
    const std::string text = read_text(file);
    history.commit(scene);
    for (ShaderStage* stage : texts_of(scene.shader)) {
        if (stage->file != file) continue;
        if (!stage->edited) stage->source = text;
        if (stage->source == text || on_disk(file) == OnDisk::as_known) continue;
        notify(Notice::Kind::warning,
               utf8(file.filename()) +
                   " changed on disk. Your edits here are kept; Revert takes the file's text.");
    }
    compare_with_disk(file, text);
    meet_includes();
}

void Document::compare_shaders_with_disk() {
    for (const ShaderStage* stage : texts_of(scene.shader)) {
        if (is_file(stage->file))
            attempt([&] { compare_with_disk(stage->file, read_text(stage->file)); });
    }
}

void Document::compare_with_disk(const fs::path& file, const std::string& text) {
    // A scene file that only names the shader means whatever that holds now.
    if (saved_) {
        for (ShaderStage* stage : texts_of(saved_->shader)) {
            if (stage->file == file && !stage->edited) stage->source = text;
        }
    }
    rewrite([&](Scene& step) {
        for (ShaderStage* stage : texts_of(step.shader)) {
            if (stage->file == file) stage->edited = stage->source != text;
        }
    });
    for (const ShaderStage* stage : texts_of(scene.shader)) {
        if (stage->file == file && !stage->edited) known_.read(file, text);
    }
}

// Empty if there is nothing to save.
fs::path Document::target_of(const ShaderStage& text, const fs::path& name) const {
    const bool has_file = is_users(text.file);
    if (text.source.empty() && !text.edited) return {};
    if (has_file && !text.edited && is_file(text.file)) return {};
    const bool may_stay =
        has_file && on_disk(text.file) == OnDisk::as_known && !is_read_only(text.file);
    if (name.empty() || may_stay) return text.file;
    return anchored(fs::path{name}.replace_extension() +=
                    path_from_utf8(ending_for(scene.shader, text)));
}

std::vector<fs::path> Document::shader_targets(const fs::path& name) const {
    std::vector<fs::path> targets;
    for (const ShaderStage* text : texts_of(scene.shader)) {
        const fs::path target = target_of(*text, name);
        if (!target.empty() && std::ranges::count(targets, target) == 0) targets.push_back(target);
    }
    return targets;
}

bool Document::save_shaders(const fs::path& name) {
    return attempt([&] {
        const Inputs all = inputs();
        std::map<fs::path, std::string> files;
        std::map<ShaderStage*, fs::path> targets;
        for (ShaderStage* text : texts_of(scene.shader)) {
            const fs::path target = target_of(*text, name);
            if (target.empty()) continue;
            (target == text->file ? all.without(target) : all).check_target(target);
            const std::string bytes = bytes_to_save(*text, target);
            if (files.emplace(target, bytes).first->second != bytes)
                throw Error{utf8(target) + ": not written: two stages have different texts for it"};
            targets[text] = target;
        }
        write_files({files.begin(), files.end()});
        for (const auto& [file, bytes] : files) {
            known_.settle(file);
            announce_saved(file);
        }
        for (const auto& [text, target] : targets) *text = {text->source, target};
        for (const auto& [file, bytes] : files) compare_with_disk(file, read_text(file));
        meet_includes();
    });
}

bool Document::has_shader_files() const {
    return std::ranges::all_of(texts_of(scene.shader), [&](const ShaderStage* text) {
        if (text->edited) return is_users(text->file) && !is_read_only(text->file);
        return is_users(text->file) || text->source.empty();
    });
}

std::vector<std::string> names_of_unsaved_shaders(const Document& document) {
    std::vector<std::string> names = names_without_folders(document.unsaved_shaders());
    if (document.has_unsaved_stage()) names.emplace_back("the shader, which has no file yet");
    return names;
}

std::vector<std::string> names_of_unsaved_work(const Document& document) {
    std::vector<std::string> names = names_without_folders(document.unsaved_shaders());
    if (!document.has_unsaved_scene()) return names;
    names.push_back(document.has_scene_file() ? names_without_folders({document.source()})[0]
                                              : "the scene");
    if (document.has_unsaved_stage()) names.back() += ", with the shader that is kept in it";
    return names;
}

}  // namespace phonglab
