// The scene that a window has open, with its file, its undo steps and its background loading.
#pragma once

#include <algorithm>
#include <list>
#include <utility>

#include "lab/document/history.hpp"
#include "lab/document/job.hpp"
#include "lab/document/known_files.hpp"
#include "lab/document/load_together.hpp"
#include "lab/document/shader_files.hpp"
#include "lab/document/user_folder.hpp"

namespace phonglab {

struct Notice {
    enum class Kind { news, warning, error };

    Kind kind = Kind::news;
    std::string text;
    double age = 0;                               // seconds on screen
    std::function<bool(const Scene&)> has_cause;  // if it can be told from the scene
};

class Document {
public:
    // What an opened scene is to the user: their file, an example, work that was never saved, or a
    // lesson, which is kept when it is left.
    enum class Origin { users_file, example, recovered, lesson };

    // What has been opened, for the window to make way for.
    struct Arrivals {
        bool scene = false;
        bool shaders = false;

        // Opens a scene that is ready, and was held back since the present one has been edited
        // meanwhile. Usually empty.
        std::function<void()> postponed;
    };

    // The files in `examples` are the program's own, and are not saved over unasked.
    explicit Document(fs::path user_folder, fs::path examples = {});

    // Each starts a job and returns. Jobs take effect in the order in which they were started. A
    // failure becomes a notice, and the scene stays as it was.
    void open(const std::string& title, const fs::path& source, Origin origin,
              std::function<Loaded(const Listener&)> load);
    void open(const fs::path& source, Origin origin = Origin::users_file);
    void change(const std::string& title, std::function<SceneChange(const Listener&)> work);

    // The oldest job, if there is one.
    [[nodiscard]] const Job* job() const { return jobs_.empty() ? nullptr : &jobs_.front(); }
    void cancel() { drop_oldest_job(); }

    // Applies a finished job. Says whether there was one.
    bool finish_job();

    // Since the last call.
    Arrivals take_arrivals() { return std::exchange(arrivals_, {}); }

    // Call a few times a second. Follows files on disk and keeps the recovery copy; says whether
    // there is anything new to show.
    bool poll();

    // Runs `action`, turning an Error into a notice. Says whether it went well.
    bool attempt(const std::function<void()>& action);
    void notify(Notice::Kind kind, std::string text);
    void drop_settled_warnings();

    void undo() { step(&History::undo); }
    void redo() { step(&History::redo); }

    // For a change that is not an edit: it is made to every undo step too.
    void rewrite(const SceneChange& change);

    // Saving refuses the scene's inputs, but does not ask: look at on_disk() first.
    bool save(const fs::path& target);
    bool save_materials(const fs::path& target);
    [[nodiscard]] OnDisk on_disk(const fs::path& file) const { return known_.state(file); }

    // Tells the user, and `on_saved`, that a file has been written for them.
    void announce_saved(const fs::path& file);

    // Some work is in no file. The second leaves out what saving the shader's files would keep,
    // and in a lesson, all but a typed shader and added objects.
    [[nodiscard]] bool unsaved() const;
    [[nodiscard]] bool has_unsaved_scene() const;

    // What this scene and its undo steps are read from. The second leaves out the scene's own file.
    [[nodiscard]] Inputs inputs() const;
    [[nodiscard]] Inputs inputs_besides_scene_file() const;

    void open_shaders(const std::vector<fs::path>& files);
    void start_shader(const Shader& shader);
    void revert(ShaderStage& stage);

    // What has been typed into one of the shader's texts, by its name_of_text(). It is `rewound`
    // if the editor's undo has gone back to before a text that came from elsewhere.
    void edit_shader(const std::string& name, const std::string& text, bool rewound = false);

    // The files that their texts here are ahead of.
    [[nodiscard]] std::vector<fs::path> unsaved_shaders() const;

    // Whether a stage without a file has typing that is not in the saved scene either.
    [[nodiscard]] bool has_unsaved_stage() const;

    // With a `name`, a stage takes that and its own extension, unless it has a file of the user's
    // that has not changed on disk.
    bool save_shaders(const fs::path& name);
    [[nodiscard]] std::vector<fs::path> shader_targets(const fs::path& name) const;
    [[nodiscard]] bool has_shader_files() const;

    [[nodiscard]] bool is_lesson() const { return is_lesson_; }
    void start_lesson_over();  // as an undo step

    // At once, to one that was left in this run. What is open must be safe to leave.
    bool return_to_lesson(const fs::path& lesson);

    // By each lesson's file, what names_of_unsaved_work() said when it was left.
    [[nodiscard]] std::map<fs::path, std::vector<std::string>> unsaved_in_left_lessons() const;

    Recovery& recovery_of(const fs::path& lesson);
    void clear_recovery_copies();  // this run's own, of the scene and of every lesson

    // As it was opened or last saved. Empty for recovered work.
    [[nodiscard]] const std::optional<Scene>& saved() const { return saved_; }
    [[nodiscard]] const fs::path& source() const { return source_; }
    [[nodiscard]] bool has_scene_file() const { return has_scene_file_; }
    [[nodiscard]] const std::vector<fs::path>& recent() const { return recent_; }
    [[nodiscard]] const fs::path& examples() const { return examples_; }

    // Where the open file is, if it is the user's. Otherwise empty.
    [[nodiscard]] fs::path users_folder() const;

    Scene scene;
    History history;
    std::vector<Notice> notices;
    Recovery recovery;

    // Gets each file that was saved, and the folder of an export. A web page downloads them.
    std::function<void(const fs::path&)> on_saved = [](const fs::path& /*file*/) {};

    // Rewords each notice. A web page takes its own folders out of the paths.
    std::function<std::string(std::string)> reworded = [](std::string text) { return text; };

private:
    struct Opened {
        fs::path source;
        Origin origin;
        KnownFiles known;
        Loaded loaded;
    };

    // A lesson that was left.
    struct Aside {
        Scene scene;
        History history;
        std::optional<Scene> saved;
        Shader started;
        Inputs opened_from;
        KnownFiles known;
        FileWatch watch;
        std::vector<std::string> unsaved;
    };

    void arrive(const Opened& opened, const Scene& at_start);
    void become(const Opened& opened);
    void step(void (History::*move)(Scene&));
    void drop_oldest_job();
    void keep_recovery_copy();
    void note_libraries();
    void remember(const fs::path& file);
    [[nodiscard]] bool differ(Scene own, Scene other) const;
    [[nodiscard]] bool is_users(const fs::path& file) const;

    // In document_shaders.cpp, with the public ones for shaders.
    void meet_shaders();
    void meet_includes();
    void reload_shader(const fs::path& file);
    void compare_shaders_with_disk();
    void compare_with_disk(const fs::path& file, const std::string& text);
    [[nodiscard]] fs::path target_of(const ShaderStage& text, const fs::path& name) const;

    // In document_lessons.cpp, with the public ones for lessons.
    void set_lesson_aside();
    void resume_lesson();

    fs::path user_folder_;
    fs::path examples_;
    fs::path source_;
    bool has_scene_file_ = false;
    bool is_lesson_ = false;
    Inputs opened_from_;
    KnownFiles known_;
    std::optional<Scene> saved_ = Scene{};
    std::optional<Scene> kept_;
    Shader started_;  // as start_shader() gave it, before any typing
    std::vector<fs::path> recent_;
    Arrivals arrivals_;
    FileWatch watch_;
    std::map<fs::path, Aside> aside_;
    std::map<fs::path, Recovery> lesson_copies_;
    std::list<Job> jobs_;
    const Job* opening_ = nullptr;  // the one of them that opens another scene
};

// What would be lost with the shader, and with the whole document, in words for a question.
std::vector<std::string> names_of_unsaved_shaders(const Document& document);
std::vector<std::string> names_of_unsaved_work(const Document& document);

// And what would be lost by quitting, which includes the lessons that were left.
std::vector<std::string> unsaved_work_anywhere(const Document& document);

}  // namespace phonglab
