// The files that the workbench has open, each with its editor, kept in step with the document.
#pragma once

#include "lab/document/document.hpp"
#include "ui/widgets/code_editor.hpp"
#include "ui/window/code_link.hpp"

namespace phonglab::ui {

struct CodeTab {
    std::string name;
    CodeEditor editor;
    std::string delivered;  // the text as the document has it
    std::size_t delivered_revision = 0;

    // It has typing that the document has not been given yet.
    [[nodiscard]] bool is_ahead() const {
        return editor.code.text.revision() != delivered_revision;
    }
};

class CodeTabs {
public:
    // Opens and closes tabs, and takes in texts that have changed elsewhere. Each editor keeps its
    // cursor and its undo.
    void follow(const Shader& shader, const std::vector<glsl::SourceFile>& read_only);

    void deliver(Document& document);
    [[nodiscard]] bool is_ahead() const;

    // By its name, or else by the last part of that. Null if there is none.
    CodeTab* find(std::string_view name);

    // Null only while there are no tabs.
    CodeTab* current() { return find(current_); }
    void show(const CodeTab& tab);
    void show_neighbour(int step);

    std::vector<CodeTab> all;

private:
    CodeTab* former_tab(const std::vector<glsl::SourceFile>& files, const glsl::SourceFile& file);

    std::string current_;
};

// What others have marked in a tab's file, on the lines where that is now.
CodeMarks marks_in(CodeTabs& tabs, const CodeTab& tab,
                   const std::map<std::string, CodeMarks>& marks);

}  // namespace phonglab::ui
