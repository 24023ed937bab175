// Lessons that were left. Each is set aside whole, with its undo steps, and has a recovery copy of
// its own, so leaving one loses nothing and needs no question.
#include "lab/document/document.hpp"
#include "lab/document/lessons.hpp"

namespace phonglab {

Recovery& Document::recovery_of(const fs::path& lesson) {
    const fs::path folder =
        user_folder_.empty() ? user_folder_ : user_folder_ / "lessons" / lesson.stem();
    return lesson_copies_.try_emplace(lesson, folder).first->second;
}

void Document::set_lesson_aside() {
    if (!is_lesson()) return;
    history.commit(scene);
    keep_recovery_copy();
    aside_.insert_or_assign(source_, Aside{scene, history, saved_, started_, opened_from_, known_,
                                           watch_, names_of_unsaved_work(*this)});
}

bool Document::return_to_lesson(const fs::path& lesson) {
    if (!aside_.contains(lesson)) return false;
    set_lesson_aside();
    const auto entry = aside_.extract(lesson);
    const Aside& left = entry.mapped();
    scene = left.scene;
    history = left.history;
    saved_ = left.saved;
    started_ = left.started;
    opened_from_ = left.opened_from;
    known_ = left.known;
    watch_ = left.watch;
    kept_.reset();
    source_ = entry.key();
    is_lesson_ = true;
    has_scene_file_ = false;
    arrivals_.scene = true;
    return true;
}

// The lesson has just been read from its file.
void Document::resume_lesson() {
    if (aside_.contains(source_)) {
        is_lesson_ = false;  // what was read must not take the place of what was left
        return_to_lesson(source_);
        return;
    }
    Recovery& copies = recovery_of(source_);
    const std::optional<fs::path> copy = copies.claim();
    if (!copy) return;
    const Lesson words = scene.lesson;
    if (!attempt([&] { scene = load_together({*copy}, {}, examples_).scene; }))
        return copies.release_claimed();
    copies.adopt_claimed();
    scene.lesson = words;
    follow_includes(scene.shader);
    history.commit(scene);
    note_libraries();
    meet_shaders();
    // That the student's text differs from the lesson's is no cause for a warning.
    std::erase_if(notices, [&](const Notice& notice) {
        return std::ranges::any_of(texts_of(saved_->shader), [&](const ShaderStage* text) {
            return notice.text.starts_with(utf8(text->file.filename()) + ' ');
        });
    });
    notify(Notice::Kind::news, "This lesson is as you left it.");
}

void Document::start_lesson_over() {
    if (!is_lesson()) return;
    history.commit(scene);
    scene = *saved_;
    history.commit(scene);
    compare_shaders_with_disk();
    arrivals_.scene = true;
}

std::map<fs::path, std::vector<std::string>> Document::unsaved_in_left_lessons() const {
    std::map<fs::path, std::vector<std::string>> names;
    for (const auto& [lesson, left] : aside_) {
        if (!left.unsaved.empty()) names[lesson] = left.unsaved;
    }
    return names;
}

void Document::clear_recovery_copies() {
    recovery.clear();
    for (auto& [lesson, copy] : lesson_copies_) copy.clear();
}

std::vector<std::string> unsaved_work_anywhere(const Document& document) {
    std::vector<std::string> names = names_of_unsaved_work(document);
    for (const auto& [lesson, own_names] : document.unsaved_in_left_lessons()) {
        for (const std::string& name : own_names)
            names.push_back(name + ", in the lesson \"" + title_of_lesson(lesson) + '"');
    }
    return names;
}

}  // namespace phonglab
