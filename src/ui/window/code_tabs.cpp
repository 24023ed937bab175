#include "ui/window/code_tabs.hpp"

#include "phonglab/io/line_map.hpp"

namespace phonglab::ui {
namespace {

bool is_listed(const std::vector<glsl::SourceFile>& files, const std::string& name) {
    return std::ranges::count(files, name, &glsl::SourceFile::name) > 0;
}

// A file that holds several stages comes once. The geometry stage, which is mostly absent, is last.
std::vector<glsl::SourceFile> editable_files(const Shader& shader) {
    std::vector<glsl::SourceFile> files;
    if (shader == Shader{}) return files;
    std::vector<const ShaderStage*> texts = texts_of(shader);
    std::erase(texts, &shader.geometry);
    texts.push_back(&shader.geometry);
    for (const ShaderStage* text : texts) {
        std::string name = name_of_text(shader, *text);
        if (!is_listed(files, name)) files.push_back({std::move(name), text->source});
    }
    return files;
}

CodeTab new_tab(const glsl::SourceFile& file) {
    CodeTab tab{file.name, {CodeText{file.text}}, file.text};
    const EditedText& text = tab.editor.code.text;
    tab.delivered_revision = text.revision();
    const std::size_t last_main = file.text.rfind("void main");
    if (last_main != std::string::npos) tab.editor.go_to(text.buffer().line_of(last_main));
    return tab;
}

std::string included_code(const Shader& shader, const std::string& except) {
    std::string code;
    for (const ShaderStage& include : shader.includes) {
        if (name_of_text(shader, include) != except) code += include.source + '\n';
    }
    return code;
}

CodeMarks moved_marks(const CodeMarks& marks, const LineMap& lines) {
    const auto moved = [&](int line) { return line > 0 ? lines.nearest(line) : 0; };
    CodeMarks result{marks.problems, {}, {}, moved(marks.current_line)};
    for (CodeProblem& problem : result.problems) problem.line = moved(problem.line);
    for (const auto& [line, kind] : marks.breakpoints) result.breakpoints[moved(line)] = kind;
    for (const auto& [line, note] : marks.notes) result.notes[moved(line)] = note;
    return result;
}

}  // namespace

// A text that has just been saved under a new name keeps its editor.
CodeTab* CodeTabs::former_tab(const std::vector<glsl::SourceFile>& files,
                              const glsl::SourceFile& file) {
    auto tab = std::ranges::find(all, file.name, &CodeTab::name);
    if (tab == all.end()) {
        tab = std::ranges::find_if(all, [&](const CodeTab& other) {
            return !other.name.empty() && other.delivered == file.text &&
                   !is_listed(files, other.name);
        });
    }
    return tab == all.end() ? nullptr : &*tab;
}

void CodeTabs::follow(const Shader& shader, const std::vector<glsl::SourceFile>& read_only) {
    std::vector<glsl::SourceFile> files = editable_files(shader);
    const std::size_t editable = files.size();
    for (const glsl::SourceFile& file : read_only) {
        if (!is_listed(files, file.name)) files.push_back(file);
    }
    std::vector<CodeTab> next;
    for (const glsl::SourceFile& file : files) {
        CodeTab* former = former_tab(files, file);
        if (former && former->name == current_) current_ = file.name;
        CodeTab& tab = next.emplace_back(former ? std::exchange(*former, {}) : new_tab(file));
        if (std::exchange(tab.name, file.name) != file.name)
            tab.editor.reveal = CodeEditor::Reveal::centred;
        EditedText& text = tab.editor.code.text;
        text.read_only = next.size() > editable;
        tab.editor.code.included = text.read_only ? "" : included_code(shader, tab.name);
        if (tab.delivered == file.text || tab.is_ahead()) continue;
        text.adopt(file.text);
        tab.delivered = file.text;
        tab.delivered_revision = text.revision();
    }
    all = std::move(next);
    if (all.empty() || is_listed(files, current_)) return;
    current_ = editable > 0 ? name_of_text(shader, shader.fragment) : all.front().name;
}

void CodeTabs::deliver(Document& document) {
    for (CodeTab& tab : all) {
        if (!tab.is_ahead()) continue;
        EditedText& text = tab.editor.code.text;
        document.edit_shader(tab.name, text.text(), text.take_rewound());
        tab.delivered = text.text();
        tab.delivered_revision = text.revision();
    }
}

bool CodeTabs::is_ahead() const {
    return std::ranges::any_of(all, &CodeTab::is_ahead);
}

CodeTab* CodeTabs::find(std::string_view name) {
    const auto first = [&](const auto& fits) {
        const auto tab = std::ranges::find_if(all, fits);
        return tab == all.end() ? nullptr : &*tab;
    };
    if (CodeTab* tab = first([&](const CodeTab& one) { return one.name == name; })) return tab;
    const fs::path path = path_from_utf8(name);
    return first([&](const CodeTab& one) {
        const fs::path own = path_from_utf8(one.name);
        return own.filename() == path || same_file(own, path);
    });
}

void CodeTabs::show(const CodeTab& tab) {
    current_ = tab.name;
}

void CodeTabs::show_neighbour(int step) {
    if (all.empty()) return;
    const std::ptrdiff_t index =
        (current() - all.data() + std::ssize(all) + step) % std::ssize(all);
    show(all[static_cast<std::size_t>(index)]);
}

CodeMarks marks_in(CodeTabs& tabs, const CodeTab& tab,
                   const std::map<std::string, CodeMarks>& marks) {
    CodeMarks own;
    for (const auto& [name, more] : marks) {
        if (tabs.find(name) != &tab) continue;
        own.problems.insert(own.problems.end(), more.problems.begin(), more.problems.end());
        own.breakpoints.insert(more.breakpoints.begin(), more.breakpoints.end());
        own.notes.insert(more.notes.begin(), more.notes.end());
        own.current_line = std::max(own.current_line, more.current_line);
    }
    const bool unmarked = own.problems.empty() && own.breakpoints.empty() && own.notes.empty() &&
                          own.current_line == 0;
    if (unmarked || !tab.is_ahead()) return own;
    return moved_marks(own, LineMap{tab.delivered, tab.editor.code.text.text()});
}

}  // namespace phonglab::ui
