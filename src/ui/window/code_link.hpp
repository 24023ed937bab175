// How the workbench's panels and its editor talk. A file goes by the name that messages give it:
// its path, or "vertex shader", "geometry shader" or "fragment shader" if it is in the scene alone.
#pragma once

#include "glsl/source.hpp"
#include "ui/widgets/code_marks.hpp"

namespace phonglab::ui {

struct CodeLink {
    struct Jump {
        std::string file;
        int line = 0;
        bool to_edit = true;  // the editor takes the keyboard too
    };

    // Opens the file's tab, with the cursor on the line and the line in view.
    void jump_to(std::string file, int line, bool to_edit = true) {
        jump = {std::move(file), line, to_edit};
    }

    // For the editor. It empties `marks` once it has drawn them, so add to them in every frame.
    std::map<std::string, CodeMarks> marks;
    std::vector<glsl::SourceFile> read_only;  // more tabs, such as the built-in shaders
    std::optional<Jump> jump;

    // From the editor, as it was last drawn.
    std::string file;
    int cursor_line = 0;
    std::string at_cursor;  // the selection, or else the variable that the cursor is on
    CodeEvents events;
};

}  // namespace phonglab::ui
