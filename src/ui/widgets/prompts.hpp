// What stops the window to ask something: a question with buttons, or the file dialog.
#pragma once

#include "ui/widgets/file_dialog.hpp"

namespace phonglab::ui {

struct Question {
    struct Answer {
        std::string label;
        std::string tooltip;
        std::function<void()> action;  // may be empty
    };

    std::string title;
    std::string text;
    std::vector<Answer> answers;  // the first is the one suggested
    bool escapable = true;        // Escape drops it unanswered
};

// Shows one prompt at a time. Questions wait under the dialog, and under newer questions.
class Prompts {
public:
    // Takes the place of the dialog, and of the same question if that is still waiting.
    void ask(Question question);

    // `folder` is where the dialog starts; empty is where it was last.
    void ask(FileRequest request, const fs::path& folder);

    // The same, but always with the window's own dialog.
    void browse(FileRequest request, const fs::path& folder);

    // Takes every request for a file, where the window cannot see the user's folders.
    std::function<void(FileRequest request, const fs::path& folder)> ask_elsewhere;

    void offer_places(std::function<std::vector<Place>()> find) {
        dialog_.find_places = std::move(find);
    }

    void escape();
    void accept();  // gives the question on top its suggested answer
    void show();

    [[nodiscard]] bool is_asking() const { return dialog_.is_open() || !questions_.empty(); }

private:
    void take(const Question::Answer& answer);

    FileDialog dialog_;
    std::vector<Question> questions_;
};

}  // namespace phonglab::ui
