// The page's counterpart of app/window.cpp. The browser owns the loop, and calls in for each turn.
#include "app/platform/browser_tab.hpp"

#include <emscripten/bind.h>

#include <memory>

#include "lab/shading/bound_shader.hpp"
#include "phonglab/error.hpp"
#include "ui/window/opening.hpp"

namespace phonglab {
namespace {

constexpr int samples_for_each_pixel = 4;

Renderer webgl_renderer() {
    Renderer renderer{emscripten_webgl_get_proc_address};
    bind_by_roles(renderer);
    return renderer;
}

// An exception that reaches the page's script has lost its message, so it is handed over here.
void reporting_failure(const std::function<void()>& work) {
    const auto fail = [](const std::string& kind, const std::string& detail) {
        page().call<void>("fail", kind, detail);
    };
    try {
        work();
    } catch (const Error& error) {
        fail(error.cause() == Error::Cause::no_opengl ? "webgl" : "crash", error.what());
    } catch (const std::bad_alloc&) {
        fail("memory", "");
    } catch (const std::exception& error) {
        fail("crash", error.what());
    }
}

void start() {
    reporting_failure([] {
        BrowserTab& tab = browser_tab();
        if (tab.storage.resume()) return;
        tab.address.follow();
        ui::offer_recovery(tab.workspace.document, tab.workspace.prompts);
    });
}

// Says how things stand after it, for the page to plan the next.
emscripten::val take_turn() {
    BrowserTab& tab = browser_tab();
    emscripten::val outcome = emscripten::val::object();
    reporting_failure([&] {
        tab.browser.news.stirred |= tab.files.open_arrivals();
        tab.browser.news.stirred |= tab.address.follow_if_changed();
        tab.loop.step();
        tab.address.rewrite();
        tab.storage.update();
        const double sleep = tab.loop.seconds_to_sleep();
        outcome.set("secondsToSleep", sleep);
        outcome.set("busy", sleep == 0 || wants_frames(tab.workspace));
    });
    return outcome;
}

void keep_work() {
    reporting_failure([] { browser_tab().storage.keep(); });
}

void resize_canvas(int width, int height, float density) {
    browser_tab().browser.resize({width, height}, density);
}

// Only the picture and the renderer hold OpenGL's objects. They go while the context is lost,
// since the one that comes back would refuse their names.
void lose_graphics() {
    BrowserTab& tab = browser_tab();
    std::destroy_at(&tab.workspace.picture);
    std::construct_at(&tab.workspace.picture, tab.renderer, samples_for_each_pixel);
    const Renderer gone = std::move(tab.renderer);
    tab.browser.lose_context();
}

void regain_graphics() {
    reporting_failure([] {
        browser_tab().browser.take_context();
        browser_tab().renderer = webgl_renderer();
    });
}

void warn_in_window(const std::string& text) {
    browser_tab().workspace.document.notify(Notice::Kind::warning, text);
    browser_tab().browser.news.stirred = true;
}

}  // namespace

BrowserTab::BrowserTab()
    : renderer{webgl_renderer()},
      workspace{renderer, home_folder, assets_folder, samples_for_each_pixel} {
    std::erase_if(workspace.actions,
                  [](const ui::Action& action) { return action.label == "Quit"; });
    workspace.actions.push_back(
        {"Help", "Licences", "", [] { page().call<void>("showLicences"); }});
}

BrowserTab& browser_tab() {
    static BrowserTab tab;
    return tab;
}

EMSCRIPTEN_BINDINGS(tab) {
    emscripten::function("start", start);
    emscripten::function("takeTurn", take_turn);
    emscripten::function("keepWork", keep_work);
    emscripten::function("resize", resize_canvas);
    emscripten::function("loseGraphics", lose_graphics);
    emscripten::function("regainGraphics", regain_graphics);
    emscripten::function("warn", warn_in_window);
}

}  // namespace phonglab
