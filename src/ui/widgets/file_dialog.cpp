#include "ui/widgets/file_dialog.hpp"

#include <algorithm>
#include <utility>

#include "phonglab/error.hpp"
#include "phonglab/io/system.hpp"
#include "phonglab/io/text.hpp"
#include "ui/widgets/controls.hpp"

namespace phonglab::ui {
namespace {

fs::path typed_path(const fs::path& folder, std::string_view text) {
    // Explorer's "Copy as path" adds quotes.
    if (text.size() > 2 && text.starts_with('"') && text.ends_with('"'))
        text = text.substr(1, text.size() - 2);
    const fs::path path = path_from_utf8(text);
    const bool is_network_share = utf8(path).starts_with("//");
    return is_network_share ? path : folder / path;
}

}  // namespace

void FileDialog::ask(FileRequest request, const fs::path& folder) {
    request_ = std::move(request);
    if (find_places) places_ = find_places();
    enter(!folder.empty() ? folder : !folder_.empty() ? folder_ : ".");
}

void FileDialog::enter(const fs::path& folder) {
    folder_ = anchored(folder / "x").parent_path();
    typed_folder_ = utf8(folder_);
    entries_.clear();
    confirmed_.clear();
    focus_name_ = true;
    std::error_code failure;
    for (fs::directory_iterator at{folder_, failure}, end; !failure && at != end;
         at.increment(failure)) {
        std::error_code ignored;
        const Entry entry{utf8(at->path().filename()), at->is_directory(ignored)};
        const bool suits = at->path().has_extension() &&
                           contains(request_->extensions + " ", extension_of(at->path()) + " ");
        if ((entry.is_folder || suits) && !is_hidden(at->path())) entries_.push_back(entry);
    }
    problem_ = failure ? "This folder cannot be read: " + failure.message() : "";
    std::ranges::sort(entries_, {}, [](const Entry& entry) {
        return std::pair{!entry.is_folder, lower(entry.name)};
    });
}

void FileDialog::show_places(float height) {
    if (places_.empty()) return;
    ImGui::BeginChild("places", {em(7), height}, true);
    for (int i = 0; const Place& place : places_) {
        if (selectable(place.name, place.folder == folder_, i++)) enter(place.folder);
    }
    ImGui::EndChild();
    ImGui::SameLine();
}

// True on a double click on a file.
bool FileDialog::show_list() {
    if (button("Up", "The folder above this one.")) enter(folder_.parent_path());
    ImGui::SameLine();
    ImGui::SetNextItemWidth(-1);
    if (text_box("##folder", typed_folder_, ImGuiInputTextFlags_EnterReturnsTrue))
        enter(typed_path({}, typed_folder_));

    bool opened = false;
    std::optional<fs::path> descend;
    const float height = std::min(em(18), ImGui::GetIO().DisplaySize.y - em(14));
    show_places(height);
    ImGui::BeginChild("entries", {0, height}, true);
    if (entries_.empty()) dim_paragraph("Nothing here that suits.");
    // Another folder's rows are other items, which the rest of a double click does not reach.
    ImGui::PushID(utf8(folder_).c_str());
    for (int i = 0; const Entry& entry : entries_) {
        if (selectable(entry.name + (entry.is_folder ? "/" : ""), entry.name == request_->name,
                       i++)) {
            if (entry.is_folder) descend = folder_ / path_from_utf8(entry.name);
            if (!entry.is_folder) request_->name = entry.name;
        }
        opened |= entry.name == request_->name && !entry.is_folder && ImGui::IsItemHovered() &&
                  ImGui::IsMouseDoubleClicked(0);
    }
    ImGui::PopID();
    ImGui::EndChild();
    if (descend) enter(*descend);
    return opened;
}

std::optional<fs::path> FileDialog::accepted() {
    FileRequest& request = *request_;
    fs::path path = typed_path(folder_, request.name);
    if (request.name_only) path = folder_ / path.filename();
    std::error_code ignored;
    focus_name_ = true;
    if (request.name_only && is_one_of(utf8(path.filename()) + '/', "/ ./ ../")) return {};
    if (request.kind != FileRequest::Kind::folder && fs::is_directory(path, ignored)) {
        request.name.clear();
        enter(path);
        return {};
    }
    std::string_view extensions = request.extensions;
    if (request.kind == FileRequest::Kind::save &&
        (!path.has_extension() || !contains(extensions, extension_of(path))))
        path += take_word(extensions);
    try {
        if (request.check) request.check(path);
    } catch (const Error& error) {
        problem_ = replaced(error.what(), utf8(folder_ / ""), "");
        return {};
    }
    if (request.kind == FileRequest::Kind::open) {
        problem_ = is_file(path) ? "" : "There is no such file.";
    } else {
        const bool occupied =
            !request.name_only && fs::exists(path, ignored) && !fs::is_empty(path, ignored);
        problem_ = !occupied || confirmed_ == path ? ""
                   : request.kind == FileRequest::Kind::save
                       ? utf8(path.filename()) + " exists. Press again to replace it."
                       : "This folder is not empty. Press again to write into it.";
        confirmed_ = path;
    }
    return problem_.empty() ? std::optional{path} : std::nullopt;
}

void FileDialog::show() {
    if (request_ && !ImGui::IsPopupOpen("##files")) ImGui::OpenPopup("##files");
    ImGui::SetNextWindowPos(ImGui::GetMainViewport()->GetCenter(), ImGuiCond_Always, {0.5F, 0.5F});
    ImGui::SetNextWindowSize({std::min(em(40), ImGui::GetIO().DisplaySize.x - em(2)), 0});
    if (!ImGui::BeginPopupModal("##files", nullptr,
                                ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove))
        return;
    std::optional<fs::path> path;
    if (request_) {
        heading(request_->title);
        bool accept = !request_->name_only && show_list();
        ImGui::SetNextItemWidth(-1);
        if (std::exchange(focus_name_, false)) focus_next_box();
        accept |= text_box("##name", request_->name,
                           ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll,
                           request_->name_only ? "a name" : "a name, or a whole path");
        if (request_->options) request_->options();
        ImGui::PushID(utf8(confirmed_).c_str());  // a double click does not confirm itself
        accept |=
            button(request_->kind == FileRequest::Kind::open ? "Open" : "Save", "", true, em(6));
        ImGui::PopID();
        ImGui::SameLine();
        const bool cancelled = button("Cancel", "", false, em(6));
        ImGui::SameLine();
        paragraph(problem_);
        if (accept) path = accepted();
        if (cancelled) cancel();
    }
    if (path || !request_) ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
    if (path) std::exchange(request_, std::nullopt)->chosen(*path);
}

}  // namespace phonglab::ui
