// The smallest host: a GLFW window with a turning model.   glfw_host [MODEL [FRAMES]]
#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

#include <cstdio>
#include <cstdlib>
#include <phonglab/phonglab.hpp>

void show(GLFWwindow* window, const char* model, long frames) {
    phonglab::Scene scene;
    scene.objects.push_back({.model = phonglab::load_model(model)});
    scene.lights.push_back({.direction = {-1, -1, -1}});
    scene.camera = phonglab::framing(phonglab::scene_bounds(scene), 1);

    phonglab::Renderer renderer{glfwGetProcAddress};  // must go before its context does
    for (; frames != 0 && !glfwWindowShouldClose(window); --frames) {
        phonglab::Frame frame;
        glfwGetFramebufferSize(window, &frame.width, &frame.height);
        scene.objects[0].rotate.y = 30 * glfwGetTime();
        renderer.draw(scene, frame);
        glfwSwapBuffers(window);
        glfwPollEvents();
    }
}

int main(int count, char** words) {
    glfwInit();
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    GLFWwindow* window = glfwCreateWindow(800, 600, "phonglab in GLFW", nullptr, nullptr);
    int status = 0;
    try {
        if (!window) throw phonglab::Error{"no window with OpenGL 3.3 could be opened"};
        glfwMakeContextCurrent(window);
        show(window, count > 1 ? words[1] : "torus", count > 2 ? std::atol(words[2]) : -1);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        status = 1;
    }
    glfwTerminate();
    return status;
}
