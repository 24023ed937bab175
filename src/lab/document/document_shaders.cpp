// The document's shaders and their files. In the scene and in every undo step, a stage counts as
// edited exactly when its text is not the file's, so that no step passes for saved when it is not.
#include "lab/document/document.hpp"
#include "phonglab/error.hpp"
#include "phonglab/io/encoding.hpp"

namespace phonglab {

void Document::open_shaders(const std::vector<fs::path>& files) {
    history.commit(scene);
    if (!attempt([&] { scene.shader = with_stages(scene.shader, files); })) return;
    compare_shaders_with_disk();
    arrivals_.shaders = true;
}

void Document::revert(ShaderStage& stage) {
    history.commit(scene);
    attempt([&] {
        const std::string text = read_text(stage.file);
        stage.source = text;
        compare_with_disk(stage.file, text);
    });
}

// The text from before stays behind as an undo step.
void Document::reload_shader(const fs::path& file) {
    const std::string text = read_text(file);
    history.commit(scene);
    for (ShaderStage* stage : stages_of(scene.shader)) {
        if (stage->file != file) continue;
        if (!stage->edited) stage->source = text;
        if (stage->source == text || on_disk(file) == OnDisk::as_known) continue;
        notify(Notice::Kind::warning,
               utf8(file.filename()) +
                   " changed on disk. Your edits here are kept; Revert takes the file's text.");
    }
    compare_with_disk(file, text);
}

void Document::compare_shaders_with_disk() {
    for (const ShaderStage* stage : stages_of(scene.shader)) {
        if (is_file(stage->file))
            attempt([&] { compare_with_disk(stage->file, read_text(stage->file)); });
    }
}

void Document::compare_with_disk(const fs::path& file, const std::string& text) {
    // A scene file that only names the shader means whatever that holds now.
    if (saved_) {
        for (ShaderStage* stage : stages_of(saved_->shader)) {
            if (stage->file == file && !stage->edited) stage->source = text;
        }
    }
    rewrite([&](Scene& step) {
        for (ShaderStage* stage : stages_of(step.shader)) {
            if (stage->file == file) stage->edited = stage->source != text;
        }
    });
    for (const ShaderStage* stage : stages_of(scene.shader)) {
        if (stage->file == file && !stage->edited) known_.read(file, text);
    }
}

// Empty if the stage has nothing to save.
fs::path Document::target_of(const StageFile& kind, const fs::path& name) const {
    const ShaderStage& stage = scene.shader.*kind.member;
    const bool has_file = is_users(stage.file);
    if (stage.source.empty() || (has_file && !stage.edited && is_file(stage.file))) return {};
    if (name.empty() || (has_file && on_disk(stage.file) == OnDisk::as_known)) return stage.file;
    return anchored(fs::path{name}.replace_extension(kind.extension));
}

std::vector<fs::path> Document::shader_targets(const fs::path& name) const {
    std::vector<fs::path> targets;
    for (const StageFile& kind : stage_files) targets.push_back(target_of(kind, name));
    std::erase(targets, fs::path{});
    return targets;
}

bool Document::save_shaders(const fs::path& name) {
    return attempt([&] {
        const Inputs all = inputs();
        std::map<fs::path, std::string_view> files;
        Shader saved = scene.shader;
        for (const StageFile& kind : stage_files) {
            const ShaderStage& stage = scene.shader.*kind.member;
            const fs::path target = target_of(kind, name);
            if (target.empty()) continue;
            (target == stage.file ? all.without(target) : all).check_target(target);
            if (files.emplace(target, stage.source).first->second != stage.source)
                throw Error{utf8(target) + ": not written: two stages have different texts for it"};
            saved.*kind.member = {stage.source, target};
        }
        write_files(files);
        for (const auto& [file, text] : files) {
            known_.settle(file);
            notify(Notice::Kind::news, "Saved " + utf8(file.filename()));
        }
        scene.shader = saved;
        compare_shaders_with_disk();
    });
}

bool Document::has_shader_files() const {
    return std::ranges::all_of(stage_files, [&](const StageFile& kind) {
        const ShaderStage& stage = scene.shader.*kind.member;
        return stage.source.empty() || is_users(stage.file);
    });
}

}  // namespace phonglab
