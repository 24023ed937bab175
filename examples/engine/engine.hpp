// The course's engine in outline: modules with Init, Update and CleanUp, and row-major matrices.
#pragma once

#include <GL/glew.h>
#include <SDL.h>

#include <array>
#include <memory>
#include <string>

using float4x4 = std::array<float, 16>;  // row by row, as MathGeoLib keeps them

struct Application {
    std::string model = "torus";
    std::string screenshot;  // if set, one frame is saved here and the program ends
    bool editor = true;
    bool running = true;
    SDL_Window* window = nullptr;
    int width = 960;
    int height = 540;
    float4x4 view{};
    float4x4 projection{};
};

// Modules start and update in order, and finish a frame and clean up in reverse.
struct Module {
    virtual ~Module() = default;
    virtual void Init(Application& /*app*/) {}
    virtual void Update(Application& /*app*/) {}
    virtual void PostUpdate(Application& /*app*/) {}
    virtual void CleanUp(Application& /*app*/) {}
};

std::unique_ptr<Module> MakeWindow();
std::unique_ptr<Module> MakeEditor();
std::unique_ptr<Module> MakeCamera();
// In module_embedded.cpp or module_exported.cpp.
std::unique_ptr<Module> MakeRender();
