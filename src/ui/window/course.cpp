#include "ui/window/course.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

#include "phonglab/io/text.hpp"
#include "ui/window/opening.hpp"
#include "ui/window/workspace.hpp"

namespace phonglab::ui {
namespace {

// In the order of LessonPanel.
constexpr std::array<std::string_view, 10> lesson_tabs{
    "", "Material", "Lights", "Objects", "Camera", "Scene", "View", "Inputs", "Check", "Debugger"};

void open_lesson_drawer(LessonDrawer wanted, Drawer& drawer, Plot& plot) {
    const auto show = [&](Plot chosen) {
        drawer = Drawer::plots;
        plot = chosen;
    };
    switch (wanted) {
        case LessonDrawer::any: break;
        case LessonDrawer::closed: drawer = Drawer::closed; break;
        case LessonDrawer::probe: drawer = Drawer::probe; break;
        case LessonDrawer::lobe: show(Plot::lobe); break;
        case LessonDrawer::powers: show(Plot::powers); break;
        case LessonDrawer::falloff: show(Plot::falloff); break;
        case LessonDrawer::line: show(Plot::line); break;
        case LessonDrawer::shader: drawer = Drawer::shader; break;
    }
}

void select_for_lesson(Selection& selection, const Scene& scene) {
    const Lesson& lesson = scene.lesson;
    selection.object = static_cast<std::size_t>(lesson.object);
    selection.light = static_cast<std::size_t>(lesson.light);
    if (selection.object >= scene.objects.size()) return;
    const std::vector<Material>& materials = scene.objects[selection.object].model->materials;
    const auto named = std::ranges::find(materials, lesson.material, &Material::name);
    if (!lesson.material.empty() && named != materials.end())
        selection.material = static_cast<std::size_t>(named - materials.begin());
}

// The longest start of the path that names something on screen.
std::string nearest_shown(const Spotlight& spotlight, std::string path) {
    while (!spotlight.seen.contains(path) && contains(path, "/")) path.resize(path.rfind('/'));
    return path;
}

}  // namespace

bool open_lesson(Workspace& workspace, int number) {
    const std::vector<LessonFile>& lessons = workspace.lesson.lessons;
    if (number < 1 || number > std::ssize(lessons)) return false;
    open_lesson(workspace.document, workspace.prompts,
                lessons[static_cast<std::size_t>(number) - 1].file);
    return true;
}

int lesson_number(const Workspace& workspace) {
    return number_among(workspace.lesson.lessons, workspace.document.source());
}

void leave_lesson(Workspace& workspace) {
    LessonPlaces& places = workspace.lesson_places;
    const Document& document = workspace.document;
    const fs::path before =
        std::exchange(places.open, document.is_lesson() ? document.source() : fs::path{});
    if (before == places.open) {
        places.left.erase(before);  // it was started over
    } else if (!before.empty()) {
        places.left[before] = {workspace.selection, workspace.comparing};
    }
}

void lay_out_lesson(Workspace& workspace) {
    const Scene& scene = workspace.document.scene;
    workspace.lesson = {.lessons = std::move(workspace.lesson.lessons)};
    if (scene.lesson.title.empty()) return;
    open_lesson_drawer(scene.lesson.drawer, workspace.drawers.open, workspace.plots.plot);
    workspace.side.wanted = lesson_tabs.at(static_cast<std::size_t>(scene.lesson.panel));
    select_for_lesson(workspace.selection, scene);
    const LessonPlaces& places = workspace.lesson_places;
    if (const auto place = places.left.find(places.open); place != places.left.end()) {
        workspace.selection = place->second.selection;
        workspace.comparing = place->second.comparing;
    }
    workspace.check = {};
    workspace.shader.has_keyboard = false;
    const Shader& shader = scene.shader;
    if (scene.lesson.drawer == LessonDrawer::shader && !shader.geometry.source.empty())
        workspace.code.jump_to(name_of_text(shader, shader.geometry), 0, false);
    // ImGui takes a frame each to change the tab, to measure a section that opens, and to scroll.
    if (!scene.lesson.controls.empty()) workspace.spotlight.seeking = 5;
}

void point_out_controls(Workspace& workspace) {
    Spotlight& spotlight = workspace.spotlight;
    const Lesson& lesson = workspace.document.scene.lesson;
    spotlight.lit.clear();
    if (lesson.title.empty() || !workspace.lesson.expanded) return;
    for (const std::string_view entry : split(lesson.controls, ';')) {
        const std::string path{trimmed(entry)};
        if (path.empty()) continue;
        spotlight.lit.push_back(path);
        const std::string shown = nearest_shown(spotlight, path);
        if (shown != path) spotlight.lit.push_back(shown);
    }
}

void offer_lesson_recovery(Workspace& workspace) {
    Document& document = workspace.document;
    const std::vector<LessonFile>& lessons = workspace.lesson.lessons;
    std::vector<int> numbers;
    for (const LessonFile& lesson : lessons) {
        Recovery& copies = document.recovery_of(lesson.file);
        if (copies.claim()) numbers.push_back(number_among(lessons, lesson.file));
        copies.release_claimed();
    }
    if (numbers.empty()) return;
    const auto restore = [&workspace, last = numbers.back()] { open_lesson(workspace, last); };
    const auto discard = [&document, &lessons] {
        for (const LessonFile& lesson : lessons) {
            Recovery& copies = document.recovery_of(lesson.file);
            if (copies.claim()) copies.discard_claimed();
        }
    };
    workspace.prompts.ask(
        {.title = "Go on with your lessons?",
         .text = fmt::format("When phonglab last stopped, it kept your changes to lesson{} {}.",
                             numbers.size() > 1 ? "s" : "", fmt::join(numbers, ", ")),
         .answers = {{"Restore", fmt::format("Opens lesson {}.", numbers.back()), restore},
                     {"Discard", "Deletes the changes.", discard},
                     {"Later", "Keeps them until you open those lessons."}}});
}

}  // namespace phonglab::ui
