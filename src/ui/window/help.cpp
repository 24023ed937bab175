// The small modal windows: unsaved changes, recovery, and help.
#include <algorithm>
#include <utility>

#include "ui/window/actions.hpp"

namespace phonglab::ui {
namespace {

void modal(const char* id, bool open, const std::function<void()>& contents) {
    if (open && !ImGui::IsPopupOpen(id)) ImGui::OpenPopup(id);
    ImGui::SetNextWindowPos(ImGui::GetMainViewport()->GetCenter(), ImGuiCond_Always, {0.5F, 0.5F});
    if (!ImGui::BeginPopupModal(id, nullptr,
                                ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_AlwaysAutoResize |
                                    ImGuiWindowFlags_NoMove))
        return;
    open ? contents() : ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
}

void ask_about_unsaved(Workspace& workspace) {
    heading("Save your changes first?");
    label("This scene has changes that are in no file.");
    ImGui::Spacing();
    const bool save = button("Save", "", true, em(6));
    ImGui::SameLine();
    const bool discard = button("Discard", "", false, em(6));
    ImGui::SameLine();
    if (!button("Cancel", "", false, em(6)) && !save && !discard) return;
    const std::function<void()> next = std::exchange(workspace.awaiting_consent, {});
    if (save) save_then(workspace, false, next);
    if (discard) next();
}

void offer_recovery(Workspace& workspace) {
    heading("Restore your unsaved scene?");
    label("phonglab did not close properly, and kept a copy.");
    ImGui::Spacing();
    const bool restore = button("Restore", "", true, em(6));
    ImGui::SameLine();
    const bool discard = button("Discard", "Deletes the copy.", false, em(6));
    ImGui::SameLine();
    if (!button("Later", "Asks again at the next start.", false, em(6)) && !restore && !discard)
        return;
    const fs::path copy = *std::exchange(workspace.recoverable, std::nullopt);
    if (restore) workspace.document.open(copy, Document::Origin::recovered);
    if (discard) Recovery::discard(copy);
}

void help_line(std::string_view keys, std::string_view what) {
    ImGui::PushStyleColor(ImGuiCol_Text, ImGui::GetStyleColorVec4(ImGuiCol_TextDisabled));
    label(keys);
    ImGui::PopStyleColor();
    ImGui::SameLine(em(7));
    label(what);
}

void help_column(std::string_view title, std::initializer_list<std::string_view> menus) {
    ImGui::SameLine(0, em(2.5F));
    ImGui::BeginGroup();
    heading(title);
    for (const Action& action : actions()) {
        if (!action.keys.empty() && std::ranges::count(menus, action.menu) > 0)
            help_line(action.keys, action.label);
    }
    ImGui::EndGroup();
}

void help(Workspace& workspace) {
    ImGui::BeginGroup();
    heading("Mouse");
    help_line("Drag", "Orbit, or move a light");
    help_line("Right drag", "Pan (or Shift and drag)");
    help_line("Scroll", "Zoom");
    help_line("Click", "Select a material or a light");
    help_line("Double click", "Probe that pixel");
    help_line("Ctrl+click", "Type a number into a slider");
    help_line("Drop a file", "Open a model, scene or image");
    ImGui::EndGroup();
    help_column("View", {"View"});
    help_column("Lab and files", {"Lab", "File", "Edit", "Help"});
    if (button("Close", "", true, em(6))) workspace.show_help = false;
}

}  // namespace

void questions(Workspace& workspace) {
    const bool unsaved = static_cast<bool>(workspace.awaiting_consent);
    const bool recovery = workspace.recoverable && !unsaved;
    modal("##unsaved", unsaved, [&] { ask_about_unsaved(workspace); });
    modal("##recovery", recovery, [&] { offer_recovery(workspace); });
    modal("##help", workspace.show_help && !unsaved && !recovery && !workspace.dialog.is_open(),
          [&] { help(workspace); });
    workspace.dialog.show();
}

}  // namespace phonglab::ui
