// The scene that a window has open, with its file, its undo steps and its background loading.
#pragma once

#include <algorithm>
#include <utility>

#include "lab/document/history.hpp"
#include "lab/document/job.hpp"
#include "lab/document/user_folder.hpp"

namespace phonglab {

struct Notice {
    enum class Kind { news, warning, error };

    Kind kind = Kind::news;
    std::string text;
    double age = 0;  // seconds on screen
};

class Document {
public:
    // What an opened scene is to the user: their file, an example, or work that was never saved.
    enum class Origin { users_file, example, recovered };

    // What has been opened, for the window to make way for.
    struct Arrivals {
        bool scene = false;
        bool shaders = false;
    };

    // The files in `examples` are the program's own, and are not saved over unasked.
    explicit Document(fs::path user_folder, fs::path examples = {});

    // Each starts a job and returns. A failure becomes a notice, and the scene stays as it was.
    void open(const std::string& title, const fs::path& source, Origin origin,
              std::function<Scene(const Listener&)> load);
    void open(const fs::path& source, Origin origin = Origin::users_file);
    void change(const std::string& title, std::function<SceneChange(const Listener&)> work);
    void cancel() { job_.reset(); }
    [[nodiscard]] const Job* job() const { return job_.get(); }

    void open_shaders(const std::vector<fs::path>& files);

    // Applies a finished job. Says whether there was one.
    bool finish_job();

    // Call a few times a second. Follows files on disk and keeps the recovery copy; says whether
    // there is anything new to show.
    bool poll();

    // Runs `action`, turning an Error into a notice. Says whether it went well.
    bool attempt(const std::function<void()>& action);
    void notify(Notice::Kind kind, std::string text);

    bool save(const fs::path& target);
    [[nodiscard]] bool unsaved() const;

    // A stage that has no file of the user's gets `name`, with the stage's own extension.
    void save_shaders(const fs::path& name);
    [[nodiscard]] bool has_shader_files() const;

    // For a change that is not an edit: it is made to every undo step too.
    void rewrite(const SceneChange& change);

    [[nodiscard]] const fs::path& source() const { return source_; }
    [[nodiscard]] bool has_scene_file() const { return has_scene_file_; }
    [[nodiscard]] const std::vector<fs::path>& recent() const { return recent_; }
    [[nodiscard]] const fs::path& examples() const { return examples_; }

    // Where the open file is, if it is the user's. Otherwise empty.
    [[nodiscard]] fs::path users_folder() const;

    // Since the last call.
    Arrivals take_arrivals() { return std::exchange(arrivals_, {}); }

    Scene scene;
    History history;
    std::vector<Notice> notices;
    Recovery recovery;

private:
    void remember(const fs::path& file);
    [[nodiscard]] bool is_users(const fs::path& file) const;

    fs::path user_folder_;
    fs::path examples_;
    fs::path source_;
    bool has_scene_file_ = false;
    std::optional<Scene> saved_ = Scene{};
    std::optional<Scene> kept_;
    std::vector<fs::path> recent_;
    Arrivals arrivals_;
    FileWatch watch_;
    std::unique_ptr<Job> job_;
};

}  // namespace phonglab
