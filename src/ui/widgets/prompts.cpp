#include "ui/widgets/prompts.hpp"

#include <algorithm>

#include "ui/widgets/controls.hpp"

namespace phonglab::ui {
namespace {

std::optional<Question::Answer> answer_to(const Question& question) {
    heading(question.title);
    ImGui::PushTextWrapPos(em(30));
    label(question.text);
    ImGui::PopTextWrapPos();
    ImGui::Spacing();
    std::optional<Question::Answer> given;
    for (const Question::Answer& answer : question.answers) {
        const bool first = &answer == question.answers.data();
        if (!first) ImGui::SameLine();
        if (button(answer.label, answer.tooltip, first, em(6))) given = answer;
    }
    return given;
}

}  // namespace

void Prompts::ask(Question question) {
    dialog_.cancel();
    std::erase_if(questions_, [&](const Question& other) { return other.title == question.title; });
    questions_.push_back(std::move(question));
}

void Prompts::ask(FileRequest request, const fs::path& folder) {
    ask_elsewhere ? ask_elsewhere(std::move(request), folder) : browse(std::move(request), folder);
}

void Prompts::browse(FileRequest request, const fs::path& folder) {
    dialog_.ask(std::move(request), folder);
}

void Prompts::escape() {
    dialog_.cancel();
    std::erase_if(questions_, [](const Question& question) { return question.escapable; });
}

void Prompts::accept() {
    if (!dialog_.is_open() && !questions_.empty()) take(questions_.back().answers.front());
}

void Prompts::take(const Question::Answer& answer) {
    const std::function<void()> action = answer.action;  // its question is about to go
    questions_.pop_back();
    if (action) action();
}

void Prompts::show() {
    std::optional<Question::Answer> answer;
    modal("##question", !questions_.empty() && !dialog_.is_open(),
          [&] { answer = answer_to(questions_.back()); });
    if (answer) take(*answer);
    dialog_.show();
}

}  // namespace phonglab::ui
