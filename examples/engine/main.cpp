// engine [MODEL] [--screenshot OUT.png] [--no-editor]
#include <cstdio>
#include <stdexcept>

#include "engine.hpp"

int main(int count, char** words) try {
    Application app;
    for (int i = 1; i < count; ++i) {
        const std::string word = words[i];
        if (word == "--screenshot" && i + 1 < count) {
            app.screenshot = words[++i];
        } else if (word == "--no-editor") {
            app.editor = false;
        } else {
            app.model = word;
        }
    }
    const std::array modules{MakeWindow(), MakeEditor(), MakeCamera(), MakeRender()};
    for (const auto& module : modules) module->Init(app);
    while (app.running) {
        for (const auto& module : modules) module->Update(app);
        for (auto at = modules.rbegin(); at != modules.rend(); ++at) (*at)->PostUpdate(app);
    }
    for (auto at = modules.rbegin(); at != modules.rend(); ++at) (*at)->CleanUp(app);
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
