#include "app/platform/browser_storage.hpp"

#include <emscripten/val.h>
#include <imgui.h>

#include <nlohmann/json.hpp>

#include "lab/document/delivery.hpp"
#include "phonglab/error.hpp"
#include "phonglab/io/encoding.hpp"
#include "phonglab/io/finder.hpp"
#include "phonglab/io/json/scene_file.hpp"
#include "ui/window/course.hpp"

namespace phonglab {
namespace {

using emscripten::val;

val storage() {
    return val::global("storage");
}

}  // namespace

bool BrowserStorage::resume() {
    const auto note =
        nlohmann::json::parse(storage().call<std::string>("shownBefore"), nullptr, false);
    if (!note.is_object()) return false;
    if (const int lesson = note.value("lesson", 0); lesson > 0)
        return ui::open_lesson(workspace_, lesson);
    Document& document = workspace_.document;
    if (note.value("unsaved", false)) {
        const std::optional<fs::path> copy = document.recovery.claim();
        if (copy) document.open(*copy, Document::Origin::recovered);
        return copy.has_value();
    }
    try {
        const fs::path source = note.value("source", "");
        const Scene scene = parse_scene(note.value("scene", ""), "/home/shown.json");
        const bool is_users = is_file(source) && !lies_below(source, document.examples());
        document.open(utf8(source.filename()), source,
                      is_users ? Document::Origin::users_file : Document::Origin::example,
                      [=](const Listener& /*listener*/) { return Loaded{scene}; });
        return true;
    } catch (const Error&) {
        return false;  // its files were not stored, and it held no work
    }
}

void BrowserStorage::update() {
    const Document& document = workspace_.document;
    // Once a second is enough for a scene that is played or dragged.
    const bool is_moving = ImGui::IsAnyItemActive() || ui::wants_frames(workspace_);
    if (is_moving && ImGui::GetTime() < looked_at_ + 1) return;
    looked_at_ = ImGui::GetTime();
    if (kept_ != document.scene || copies_ != files_under(user_folder_) ||
        was_unsaved_ != document.unsaved())
        keep();
    if (document.unsaved() && storage().call<bool>("hasFailed") &&
        !std::exchange(has_warned_, true)) {
        workspace_.document.notify(Notice::Kind::warning,
                                   "This browser has no room for your work, or keeps nothing. "
                                   "Save before you reload or close the page.");
    }
}

void BrowserStorage::keep() {
    Document& document = workspace_.document;
    if (document.scene == Scene{}) return;  // the first scene has not arrived
    workspace_.shader.tabs.deliver(document);
    document.poll();  // which writes the recovery copy
    kept_ = document.scene;
    copies_ = files_under(user_folder_);
    was_unsaved_ = document.unsaved();
    const nlohmann::json note{{"lesson", ui::lesson_number(workspace_)},
                              {"unsaved", was_unsaved_},
                              {"source", valid_utf8(utf8(document.source()))},
                              {"scene", was_unsaved_ ? "" : scene_text(document.scene, "/home")}};
    storage().call<void>("keep", note.dump(), !unsaved_work_anywhere(document).empty());
}

}  // namespace phonglab
