#include "app/platform/browser_address.hpp"

#include <emscripten/val.h>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <imgui.h>

#include "app/platform/browser_files.hpp"
#include "lab/document/link.hpp"
#include "phonglab/error.hpp"
#include "phonglab/io/encoding.hpp"
#include "ui/window/course.hpp"
#include "ui/window/saving.hpp"

namespace phonglab {
namespace {

using emscripten::val;

constexpr const char* name_of_linked_scene = "shared scene";

std::string fragment_of_address() {
    return val::global("location")["hash"].as<std::string>();
}

std::string address_of_page() {
    const auto whole = val::global("location")["href"].as<std::string>();
    return whole.substr(0, whole.find('#'));
}

std::string note_on_left_out(const std::vector<fs::path>& files) {
    constexpr std::size_t most_named = 4;
    std::vector<std::string> names;
    for (std::size_t i = 0; i < std::min(files.size(), most_named); ++i)
        names.push_back(valid_utf8(utf8(files[i].filename())));
    if (files.size() > most_named)
        names.push_back(fmt::format("or {} more", files.size() - most_named));
    return fmt::format(
        "The link is copied, but it cannot carry {}. In it a ball stands in for your model, and "
        "your images are left out. To share those, save the scene and send it with its files.",
        fmt::join(names, ", "));
}

void open_opening_scene(Document& document, const std::string& warning) {
    const fs::path file = document.examples() / "welcome.json";
    document.open("the opening scene", file, Document::Origin::example,
                  [=](const Listener& listener) {
                      if (!warning.empty()) listener.warn(warning);
                      return load_together({file}, listener);
                  });
}

}  // namespace

BrowserAddress::BrowserAddress(ui::Workspace& workspace)
    : workspace_{workspace}, known_{fragment_of_address()}, link_{known_} {
    std::vector<ui::Action>& actions = workspace.actions;
    actions.insert(std::ranges::find(actions, "Edit", &ui::Action::menu),
                   {.menu = "File",
                    .label = "Copy link",
                    .run = [this] { workspace_.document.attempt([&] { copy_link(); }); },
                    .starts_group = true});
}

void BrowserAddress::follow() {
    Document& document = workspace_.document;
    known_ = fragment_of_address();
    if (known_.empty()) {
        return ui::with_consent(document, workspace_.prompts,
                                [&] { open_opening_scene(document, ""); });
    }
    try {
        open_link(known_);
    } catch (const Error& error) {
        const std::string message = fmt::format("This link cannot be opened.\n{}", error.what());
        if (names_of_unsaved_work(document).empty()) return open_opening_scene(document, message);
        document.notify(Notice::Kind::error, message);
    }
}

// The link is read before anyone is asked to give up their work for it.
void BrowserAddress::open_link(const std::string& fragment) {
    if (const auto lesson = lesson_in_link(fragment, workspace_.lesson.lessons.size())) {
        ui::open_lesson(workspace_, static_cast<int>(*lesson));
        return;
    }
    Document& document = workspace_.document;
    std::vector<std::string> warnings;
    const Scene scene =
        scene_in_link(fragment, document.examples(), new_page_folder(),
                      {[&](const std::string& warning) { warnings.push_back(warning); }});
    ui::with_consent(document, workspace_.prompts, [=, this, &document] {
        link_ = fragment;
        document.open("the link", name_of_linked_scene, Document::Origin::example,
                      [=](const Listener& listener) {
                          std::ranges::for_each(warnings, listener.warn);
                          return Loaded{scene};
                      });
    });
}

bool BrowserAddress::follow_if_changed() {
    if (fragment_of_address() == known_) return false;
    workspace_.shader.tabs.deliver(workspace_.document);
    follow();
    return true;
}

void BrowserAddress::rewrite() {
    if (workspace_.document.job() || workspace_.prompts.is_asking()) return;
    const auto lesson = static_cast<std::size_t>(ui::lesson_number(workspace_));
    const std::string fitting = lesson > 0 ? link_to_lesson(lesson)
                                : workspace_.document.source() == name_of_linked_scene ? link_
                                                                                       : "";
    if (std::exchange(known_, fitting) != fitting)
        val::global("history").call<void>("replaceState", val::null(), val{""},
                                          address_of_page() + fitting);
}

void BrowserAddress::copy_link() {
    Document& document = workspace_.document;
    workspace_.shader.tabs.deliver(document);
    const auto lesson = static_cast<std::size_t>(ui::lesson_number(workspace_));
    const Link link = lesson > 0 && !document.unsaved()
                          ? Link{link_to_lesson(lesson)}
                          : link_to(document.scene, document.examples());
    const std::string page = address_of_page();
    ImGui::SetClipboardText((page + link.fragment).c_str());
    if (!link.left_out.empty())
        return document.notify(Notice::Kind::warning, note_on_left_out(link.left_out));
    document.notify(Notice::Kind::news,
                    page.starts_with("file:")
                        ? "Link copied. It leads to this computer's copy of the page."
                        : "Link copied");
}

}  // namespace phonglab
