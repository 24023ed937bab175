// One function for each command, each in its own file. They return the exit status.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "phonglab/io/disk.hpp"
#include "phonglab/io/files.hpp"

namespace phonglab {

enum ExitStatus { exit_done, exit_bad_input, exit_wrong_usage, exit_no_opengl };

struct Arguments {
    fs::path program;
    std::vector<fs::path> files;
    fs::path output;
    std::optional<glm::ivec2> size;
    std::optional<int> samples;
    std::vector<std::pair<std::string, std::string>> settings;  // --shading, then each --set
    bool json = false;
    bool transparent = false;
    glm::ivec2 pixel{0};
    bool vertex_stage = false;
    int frames = 60;
    bool row_major = false;
    bool uv_before_normal = false;
    std::map<std::string, std::string> bindings;
    std::vector<std::string> allowed;
    bool csv = false;

    [[nodiscard]] glm::ivec2 picture_size() const { return size.value_or(glm::ivec2{1280, 720}); }
};

int run_window(const Arguments& arguments);
int run_render(const Arguments& arguments);
int run_info(const Arguments& arguments);
int run_probe(const Arguments& arguments);
int run_trace(const Arguments& arguments);
int run_save(const Arguments& arguments);
int run_export(const Arguments& arguments);
int run_check(const Arguments& arguments);
int run_bench(const Arguments& arguments);

}  // namespace phonglab
