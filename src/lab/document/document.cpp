#include "lab/document/document.hpp"

#include "lab/document/shader_files.hpp"
#include "phonglab/error.hpp"
#include "phonglab/io/json/scene_file.hpp"

namespace phonglab {

Document::Document(fs::path user_folder, fs::path examples)
    : recovery{user_folder},
      user_folder_{std::move(user_folder)},
      examples_{std::move(examples)},
      recent_{recent_files(user_folder_)} {}

void Document::change(const std::string& title, std::function<SceneChange(const Listener&)> work) {
    job_ = std::make_unique<Job>(title, std::move(work));
}

void Document::open(const std::string& title, const fs::path& source, Origin origin,
                    std::function<Scene(const Listener&)> load) {
    // `this` is only touched by the change, which runs on the document's own thread.
    change(title,
           [this, source, origin, load = std::move(load)](const Listener& listener) -> SceneChange {
               return [this, source, origin, loaded = load(listener)](Scene& target) {
                   target = loaded;
                   history = History{loaded};
                   notices.clear();
                   saved_ = origin == Origin::recovered ? std::nullopt : std::optional{loaded};
                   source_ = origin == Origin::recovered ? fs::path{}
                             : is_file(source)           ? anchored(source)
                                                         : source;
                   has_scene_file_ = origin == Origin::users_file && is_scene_name(source);
                   arrivals_.scene = true;
                   watch_ = {};
                   watch_.poll(loaded);
                   if (origin == Origin::users_file && is_file(source)) remember(source_);
                   if (origin != Origin::recovered) return;
                   recovery.keep(loaded);
                   Recovery::discard(source);
               };
           });
}

void Document::open(const fs::path& source, Origin origin) {
    open(utf8(source.filename()), source, origin,
         [source](const Listener& listener) { return load_scene(source, listener); });
}

void Document::open_shaders(const std::vector<fs::path>& files) {
    arrivals_.shaders |= attempt([&] { scene.shader = with_stages(scene.shader, files); });
}

bool Document::finish_job() {
    std::optional<Job::Outcome> outcome = job_ ? job_->finished() : std::nullopt;
    if (!outcome) return false;
    job_.reset();
    std::erase_if(notices, [](const Notice& notice) { return notice.kind == Notice::Kind::error; });
    if (outcome->change) attempt([&] { outcome->change(scene); });
    for (std::string& warning : outcome->warnings)
        notify(Notice::Kind::warning, std::move(warning));
    if (!outcome->error.empty()) notify(Notice::Kind::error, outcome->error);
    return true;
}

bool Document::poll() {
    if (!unsaved()) {
        recovery.clear();
        kept_.reset();
    } else if (kept_ != scene) {
        kept_ = scene;
        recovery.keep(scene);
    }
    std::set<fs::path> changed = job_ ? std::set<fs::path>{} : watch_.poll(scene);
    if (changed.empty()) return false;

    const bool was_saved = !unsaved();
    attempt([&] {
        for (const fs::path& file : reread_shaders(scene.shader, changed)) {
            notify(Notice::Kind::warning,
                   utf8(file.filename()) +
                       " changed on disk. Your edits here are kept; Revert takes the file's text.");
        }
    });
    if (was_saved) saved_->shader = scene.shader;
    for (const ShaderStage* stage :
         {&scene.shader.vertex, &scene.shader.geometry, &scene.shader.fragment})
        changed.erase(stage->file);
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
    std::erase_if(notices, [&](const Notice& notice) { return notice.text == text; });
    notices.push_back({kind, std::move(text)});
}

bool Document::save(const fs::path& target) {
    if (!attempt([&] { save_scene(scene, target); })) return false;
    saved_ = scene;
    source_ = anchored(target);
    has_scene_file_ = true;
    remember(source_);
    notify(Notice::Kind::news, "Saved " + utf8(source_.filename()));
    return true;
}

bool Document::unsaved() const {
    if (!saved_) return true;
    if (has_scene_file_) return scene != *saved_;
    // Looking around a model or an example is not work that anyone wants to be asked about.
    Scene looked_at = *saved_;
    looked_at.camera = scene.camera;
    looked_at.time = scene.time;
    return scene != looked_at;
}

void Document::save_shaders(const fs::path& name) {
    attempt([&] {
        std::vector<std::pair<ShaderStage*, fs::path>> targets;
        for (const auto& [member, extension] : stage_files) {
            ShaderStage& stage = scene.shader.*member;
            if (stage.source.empty() || (is_users(stage.file) && !stage.edited)) continue;
            const fs::path file = is_users(stage.file)
                                      ? stage.file
                                      : anchored(fs::path{name}.replace_extension(extension));
            // The dialog asked about the fragment shader's file only.
            if (file != stage.file && is_file(file) && !is_file(name))
                throw Error{utf8(file) + " exists; choose another name"};
            targets.emplace_back(&stage, file);
        }
        for (const auto& [stage, file] : targets) {
            write_file(file, stage->source);
            *stage = {stage->source, file};
            notify(Notice::Kind::news, "Saved " + utf8(file.filename()));
        }
    });
}

bool Document::has_shader_files() const {
    return std::ranges::all_of(stage_files, [&](const StageFile& kind) {
        const ShaderStage& stage = scene.shader.*kind.member;
        return stage.source.empty() || is_users(stage.file);
    });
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
