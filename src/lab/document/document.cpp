#include "lab/document/document.hpp"

#include "lab/document/early_edits.hpp"
#include "lab/document/warning_causes.hpp"
#include "phonglab/error.hpp"
#include "phonglab/io/json/scene_file.hpp"

namespace phonglab {

Document::Document(fs::path user_folder, fs::path examples)
    : recovery{user_folder},
      user_folder_{std::move(user_folder)},
      examples_{std::move(examples)},
      recent_{recent_files(user_folder_)} {}

void Document::change(const std::string& title, std::function<SceneChange(const Listener&)> work) {
    jobs_.emplace_back(title, std::move(work));
}

void Document::open(const std::string& title, const fs::path& source, Origin origin,
                    std::function<Loaded(const Listener&)> load) {
    jobs_.remove_if([&](const Job& job) { return &job == opening_; });
    // `this` is only touched by the change, which runs on the document's own thread.
    change(title,
           [this, source, origin, load = std::move(load),
            at_start = scene](const Listener& listener) -> SceneChange {
               Opened opened{source, origin};
               if (is_scene_name(source)) opened.known.settle(source);
               opened.loaded = load(listener);
               return [this, opened, at_start](Scene& /*scene*/) { arrive(opened, at_start); };
           });
    opening_ = &jobs_.back();
}

void Document::open(const fs::path& source, Origin origin) {
    open(utf8(source.filename()), source, origin,
         [source, examples = examples_](const Listener& listener) {
             return load_together({source}, listener, examples);
         });
}

void Document::arrive(const Opened& opened, const Scene& at_start) {
    notices.clear();
    if (at_start == Scene{}) {
        const Scene edited = scene;
        become(opened);
        scene = with_early_edits(scene, edited);
        if (edited.shader != Shader{}) compare_shaders_with_disk();
    } else if (!is_lesson() && unsaved() && differ(scene, at_start)) {
        arrivals_.postponed = [this, opened] { become(opened); };
    } else {
        become(opened);
    }
}

void Document::become(const Opened& opened) {
    set_lesson_aside();
    const bool recovered = opened.origin == Origin::recovered;
    const fs::path& source = opened.source;
    scene = opened.loaded.scene;
    follow_includes(scene.shader);
    history = History{scene};
    saved_ = recovered ? std::nullopt : std::optional{scene};
    kept_.reset();
    source_ = recovered ? fs::path{} : is_file(source) ? anchored(source) : source;
    has_scene_file_ = opened.origin == Origin::users_file && is_scene_name(source);
    is_lesson_ = opened.origin == Origin::lesson;
    opened_from_ = has_scene_file_ ? opened.loaded.inputs.without(source_) : opened.loaded.inputs;
    known_ = opened.known;
    note_libraries();
    meet_shaders();
    watch_ = {};
    watch_.poll(scene);
    arrivals_.scene = true;
    if (opened.origin == Origin::users_file && is_file(source)) remember(source_);
    if (recovered) recovery.adopt_claimed();
    if (is_lesson()) resume_lesson();
}

void Document::drop_oldest_job() {
    if (job() == opening_) opening_ = nullptr;
    if (job()) jobs_.pop_front();
}

bool Document::finish_job() {
    std::optional<Job::Outcome> outcome = job() ? jobs_.front().finished() : std::nullopt;
    if (!outcome) return false;
    drop_oldest_job();
    std::erase_if(notices, [](const Notice& notice) { return notice.kind == Notice::Kind::error; });
    if (outcome->change) attempt([&] { outcome->change(scene); });
    note_libraries();
    for (std::string& warning : outcome->warnings)
        notify(Notice::Kind::warning, std::move(warning));
    if (!outcome->error.empty()) notify(Notice::Kind::error, outcome->error);
    return true;
}

void Document::keep_recovery_copy() {
    if (is_lesson()) recovery.clear();
    Recovery& copy = is_lesson() ? recovery_of(source_) : recovery;
    if (!unsaved()) {
        copy.clear();
        kept_.reset();
    } else if (kept_ != scene) {
        kept_ = scene;
        copy.keep(scene);
    }
}

bool Document::poll() {
    keep_recovery_copy();
    std::set<fs::path> changed = job() ? std::set<fs::path>{} : watch_.poll(scene);
    if (changed.empty()) return false;

    const Shader watched = scene.shader;  // a reload can change the list of includes
    for (const ShaderStage* text : texts_of(watched)) {
        if (changed.erase(text->file) > 0) attempt([&] { reload_shader(text->file); });
    }
    if (changed.empty()) return true;
    const std::string name = utf8(changed.begin()->filename());
    change(name, [this, name, changed, before = scene](const Listener& listener) -> SceneChange {
        return [this, name, swap_in = reread(before, changed, listener)](Scene& /*scene*/) {
            rewrite(swap_in);
            std::erase_if(notices,
                          [](const Notice& notice) { return notice.kind != Notice::Kind::news; });
            notify(Notice::Kind::news, "Reloaded " + name);
        };
    });
    return true;
}

bool Document::attempt(const std::function<void()>& action) {
    try {
        action();
        return true;
    } catch (const Error& error) {
        notify(Notice::Kind::error, error.what());
        return false;
    }
}

void Document::notify(Notice::Kind kind, std::string text) {
    Notice added{kind};
    if (kind == Notice::Kind::warning) added.has_cause = cause_of(text, scene);
    added.text = reworded(std::move(text));
    std::erase_if(notices, [&](const Notice& notice) { return notice.text == added.text; });
    notices.push_back(std::move(added));
}

void Document::drop_settled_warnings() {
    std::erase_if(notices, [&](const Notice& notice) {
        return notice.has_cause && !notice.has_cause(scene);
    });
}

void Document::step(void (History::*move)(Scene&)) {
    const Shader before = scene.shader;
    (history.*move)(scene);
    if (scene.shader == before) return;
    for (const ShaderStage* text : texts_of(scene.shader)) {
        const auto is_same = [&](const ShaderStage* former) { return *former == *text; };
        if (!text->file.empty() && std::ranges::none_of(texts_of(before), is_same))
            known_.step(text->file);
    }
    compare_shaders_with_disk();
}

bool Document::save(const fs::path& target) {
    // A shader whose file is gone must be written into the scene.
    for (ShaderStage* stage : texts_of(scene.shader))
        stage->edited |= !stage->file.empty() && !is_file(stage->file);
    return attempt([&] {
        inputs_besides_scene_file().check_target(target);
        save_scene(scene, target);
        known_.settle(target);
        if (std::exchange(is_lesson_, false)) recovery_of(source_).clear();
        saved_ = scene;
        source_ = anchored(target);
        has_scene_file_ = true;
        remember(source_);
        announce_saved(target);
    });
}

bool Document::save_materials(const fs::path& target) {
    return attempt([&] {
        inputs().without_libraries().check_target(target);
        phonglab::save_materials(scene, target, {[&](const std::string& warning) {
                                     notify(Notice::Kind::warning, warning);
                                 }});
        known_.settle(target);
        announce_saved(target);
    });
}

void Document::announce_saved(const fs::path& file) {
    std::erase_if(notices, [](const Notice& notice) { return notice.kind == Notice::Kind::error; });
    notify(Notice::Kind::news, "Saved " + utf8(file.filename()));
    on_saved(file);
}

bool Document::unsaved() const {
    return !saved_ || differ(scene, *saved_);
}

bool Document::has_unsaved_scene() const {
    if (is_lesson()) return has_unsaved_stage() || scene.objects.size() > saved_->objects.size();
    Scene with_shaders_saved = scene;
    for (ShaderStage* text : texts_of(with_shaders_saved.shader)) text->edited = false;
    return !saved_ || (unsaved() && differ(with_shaders_saved, *saved_));
}

bool Document::differ(Scene own, Scene other) const {
    // A text that is as its file has it is no part of the scene.
    for (Shader* shader : {&own.shader, &other.shader}) {
        std::erase_if(shader->includes, [](const ShaderStage& text) { return !text.edited; });
        for (ShaderStage* stage : stages_of(*shader)) {
            if (!stage->file.empty() && !stage->edited) stage->source.clear();
        }
    }
    // Looking around a model or an example, also through a shader from files, is not work that
    // anyone wants to be asked about.
    if (!has_scene_file_) {
        other.camera = own.camera;
        other.time = own.time;
        for (const StageFile& kind : stage_files) {
            const ShaderStage& stage = own.shader.*kind.member;
            if (!stage.file.empty() && !stage.edited) other.shader.*kind.member = stage;
        }
    }
    return own != other;
}

Inputs Document::inputs() const {
    Inputs all = inputs_besides_scene_file();
    if (has_scene_file_) all.add(source_);
    return all;
}

Inputs Document::inputs_besides_scene_file() const {
    Inputs all = opened_from_;
    all.add(scene);
    for (Scene step : history.steps()) {
        step.shader = {};  // a step holds a shader's text, and needs no file for it
        all.add(step);
    }
    return all;
}

// A library that is reloaded still counts as changed, since tuned values would replace its news.
void Document::note_libraries() {
    for (const Object& object : scene.objects) {
        for (const fs::path& library : libraries_of(*object.model)) {
            if (!known_.has(library)) known_.settle(library);
        }
    }
}

fs::path Document::users_folder() const {
    return is_file(source_) && is_users(source_) ? source_.parent_path() : fs::path{};
}

bool Document::is_users(const fs::path& file) const {
    return !file.empty() && (examples_.empty() || !utf8(file).starts_with(utf8(examples_) + "/"));
}

void Document::rewrite(const SceneChange& change) {
    change(scene);
    history.rewrite(change);
    if (saved_) change(*saved_);
}

void Document::remember(const fs::path& file) {
    remember_file(user_folder_, file);
    recent_ = recent_files(user_folder_);
}

}  // namespace phonglab
