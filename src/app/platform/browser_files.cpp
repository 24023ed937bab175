#include "app/platform/browser_files.hpp"

#include <emscripten/val.h>
#include <fmt/format.h>

#include <algorithm>

#include "lab/document/delivery.hpp"
#include "lab/document/shader_files.hpp"
#include "lab/export/zip.hpp"
#include "phonglab/error.hpp"
#include "phonglab/io/finder.hpp"
#include "phonglab/io/limits.hpp"
#include "phonglab/io/text.hpp"
#include "ui/window/opening.hpp"
#include "ui/window/saving.hpp"

namespace phonglab {
namespace {

using emscripten::val;

// For what no scene will refer to, and the page need not keep.
constexpr std::string_view passing_folder = "/downloads";

constexpr std::string_view side_extensions = ".mtl .bin .h .inc .glsli .shader";

val user_files() {
    return val::global("userFiles");
}

void download(const fs::path& saved) {
    const bool is_folder = !is_file(saved);
    const std::string bytes = is_folder ? zipped(saved) : read_file(saved, limits::model_bytes);
    const auto* first = reinterpret_cast<const unsigned char*>(bytes.data());
    user_files().call<void>("download", utf8(saved.filename()) + (is_folder ? ".zip" : ""),
                            val{emscripten::typed_memory_view(bytes.size(), first)});
    std::error_code ignored;
    if (lies_below(saved, passing_folder)) fs::remove_all(saved, ignored);
}

// A model is picked along with its libraries and images, and a shader with what it includes.
std::string extensions_to_offer(std::string_view asked) {
    if (asked == image_extensions) return replaced(asked, " ", ",");
    const std::string_view images = contains(asked, ".obj") ? image_extensions : "";
    return replaced(trimmed(fmt::format("{} {} {}", asked, side_extensions, images)), " ", ",");
}

// Whether the scene has it, or has been missing it.
bool is_awaited(const Scene& scene, const fs::path& image) {
    const auto misses_it = [name = lower(utf8(image.filename()))](const std::string& warning) {
        return contains(lower(warning), name);
    };
    return files_of(scene).contains(image) ||
           std::ranges::any_of(scene.objects, [&](const Object& object) {
               return std::ranges::any_of(object.model->warnings, misses_it);
           });
}

// Marks the models from `folder` as changed, so that they are read again. Says whether it has any.
bool touch_models(const Scene& scene, const fs::path& folder) {
    bool has_any = false;
    for (const Object& object : scene.objects) {
        if (object.model->file.empty() || !lies_below(object.model->file, folder)) continue;
        fs::last_write_time(object.model->file, fs::file_time_type::clock::now());
        has_any = true;
    }
    return has_any;
}

}  // namespace

fs::path new_page_folder() {
    return user_files().call<std::string>("newFolder");
}

BrowserFiles::BrowserFiles(ui::Workspace& workspace) : workspace_{workspace} {
    fs::create_directories(passing_folder);
    const ui::FileRequest anything =
        ui::request_to_open(workspace.document, workspace.prompts, workspace.selection);
    user_files().set("extensions",
                     val{extensions_to_offer(anything.extensions)}.call<val>("split", val{","}));
    workspace.document.on_saved = download;
    workspace.document.reworded = without_page_folders;
    workspace.prompts.ask_elsewhere = [this](ui::FileRequest request, const fs::path& folder) {
        ask(std::move(request), folder);
    };
    const auto pick_folder = [this] {
        picking_.reset();
        user_files().call<void>("pick", std::string{}, true);
    };
    std::vector<ui::Action>& actions = workspace.actions;
    actions.insert(std::ranges::find(actions, "Add a model...", &ui::Action::label),
                   {"File", "Open a folder...", "", pick_folder});
}

// Where a saved scene finds its model by name alone, as it will beside the user's own copy.
fs::path BrowserFiles::working_folder() {
    const Document& document = workspace_.document;
    for (const Object& object : document.scene.objects) {
        const fs::path& model = object.model->file;
        if (model.empty() || lies_below(model, document.examples())) continue;
        if (newest_.empty() || lies_below(model, newest_)) return model.parent_path();
    }
    if (newest_.empty()) newest_ = new_page_folder();
    return newest_;
}

void BrowserFiles::ask(ui::FileRequest request, const fs::path& folder) {
    if (request.kind == ui::FileRequest::Kind::open) {
        user_files().call<void>("pick", extensions_to_offer(request.extensions), false);
        picking_ = request.takes_anything ? std::nullopt : std::optional{std::move(request)};
        return;
    }
    const bool is_export = request.kind == ui::FileRequest::Kind::folder;
    const fs::path place = is_export || request.extensions == ".png" ? passing_folder
                           : folder.empty()                          ? working_folder()
                                                                     : folder;
    request.title = is_export ? "Export shaders and C++, as a ZIP download" : request.title;
    request.name_only = true;
    workspace_.prompts.browse(std::move(request), place);
}

bool BrowserFiles::open_arrivals() {
    const val arrival = user_files()["arrivals"].call<val>("shift");
    if (arrival.isUndefined()) return false;
    const fs::path folder = arrival["folder"].as<std::string>();
    workspace_.document.attempt([&] {
        const auto problem = arrival["problem"].as<std::string>();
        if (!problem.empty()) throw Error{"Nothing was opened: " + problem + '.'};
        if (files_under(folder).empty())
            throw Error{"That folder holds no model, scene, image or shader."};
        if (arrival["wasPicked"].as<bool>() && picking_)
            return answer(*std::exchange(picking_, std::nullopt), folder);
        open_delivery(folder);
    });
    open_arrivals();
    return true;
}

void BrowserFiles::answer(ui::FileRequest request, const fs::path& folder) {
    std::vector<fs::path> suitable = files_under(folder);
    std::erase_if(suitable, [&](const fs::path& file) {
        return !is_one_of(extension_of(file), request.extensions);
    });
    if (suitable.empty()) throw Error{"Choose a file that ends in one of " + request.extensions};
    if (suitable.size() == 1) return request.chosen(suitable.front());
    workspace_.prompts.browse(std::move(request), folder);
}

void BrowserFiles::open_delivery(const fs::path& folder) {
    const Delivery delivery = delivery_in(folder);
    if (delivery.kind == Delivery::Kind::addition) {
        const auto add = [this, folder, files = delivery.to_open] {
            workspace_.document.attempt([&] { add_delivery(folder, files); });
        };
        // They may have the names of the shaders that are open, so nothing moves before the answer.
        workspace_.shader.tabs.deliver(workspace_.document);
        if (std::ranges::none_of(files_under(folder), is_shader_name)) return add();
        return ui::with_consent_for_shader(workspace_.document, workspace_.prompts, add);
    }
    newest_ = folder;
    if (delivery.kind == Delivery::Kind::whole) return ui::drop(workspace_, delivery.to_open);
    ui::FileRequest request =
        ui::request_to_open(workspace_.document, workspace_.prompts, workspace_.selection);
    request.title = "There is more than one thing to open. Which shall it be?";
    const fs::directory_iterator top{folder};
    const bool is_one_folder = top->is_directory() && files_under(*top) == files_under(folder);
    workspace_.prompts.browse(std::move(request), is_one_folder ? top->path() : folder);
}

void BrowserFiles::add_delivery(const fs::path& folder, std::vector<fs::path> files) {
    const fs::path earlier = working_folder();
    move_files(folder, earlier);
    for (fs::path& file : files) file = earlier / file.lexically_relative(folder);
    if (!files.empty() && std::ranges::all_of(files, is_shader_name))
        return workspace_.document.open_shaders(files);
    open_addition(std::move(files), earlier);
}

void BrowserFiles::open_addition(std::vector<fs::path> files, const fs::path& folder) {
    const Scene& scene = workspace_.document.scene;
    std::erase_if(files, [&](const fs::path& file) {
        return is_image_name(file) && is_awaited(scene, file);
    });
    // Without one in the scene, it may be what a model had lacked to open at all.
    if (files.empty() && !touch_models(scene, folder)) {
        const Delivery completed = delivery_in(folder);
        if (completed.kind != Delivery::Kind::whole)
            throw Error{"These files belong to a model. Bring them together with it."};
        files = completed.to_open;
    }
    if (!files.empty()) ui::drop(workspace_, files);
    // A change counts once it has held still from one poll to the next.
    ui::poll_files(workspace_);
    ui::poll_files(workspace_);
}

}  // namespace phonglab
