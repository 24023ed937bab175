// The command line: flags to Arguments, errors to exit statuses.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <CLI/CLI.hpp>

#include <algorithm>
#include <sstream>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "app/commands.hpp"
#include "app/platform/console.hpp"
#include "phonglab/error.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/scene/objects.hpp"

namespace phonglab {
namespace {

std::pair<std::string, std::string> name_and_value(const std::string& flag, const std::string& text,
                                                   const char* form) {
    const std::size_t sign = text.find('=');
    if (sign == 0 || sign == std::string::npos)
        throw CLI::ValidationError{fmt::format("{} {}: expected {}", flag, text, form)};
    return {text.substr(0, sign), text.substr(sign + 1)};
}

glm::ivec2 parse_size(const std::string& text) {
    const std::string plain = lower(text);
    const std::vector<std::string_view> sides = split(plain, 'x');
    const auto side = [&](std::size_t i) {
        const double pixels = sides.size() == 2 ? to_number(sides[i]).value_or(0) : 0;
        if (pixels < 1 || pixels > 16384 || pixels != std::floor(pixels)) {
            throw CLI::ValidationError{fmt::format(
                "--size {}: expected WxH, each from 1 to 16384, such as 1280x720", text)};
        }
        return static_cast<int>(pixels);
    };
    return {side(0), side(1)};
}

class CommandLine {
public:
    CommandLine() {
        app.set_version_flag("--version", "phonglab " PHONGLAB_VERSION);
        app.require_subcommand(0, 1);
        app.allow_windows_style_options(false);  // /art/house.obj is a file on every system
        app.footer(
            "FILE is a scene (.json), a model (OBJ, glTF, GLB, FBX, DAE, PLY, STL), or one of "
            "sphere, cube,\n"
            "plane, cylinder, cone and torus. Exit status: 0 done, 1 bad input or a failed check,\n"
            "2 wrong usage, 3 no usable OpenGL.");
        app.add_option("FILE", window_files_, "What to open in the window");
        add_common_flags(app);

        CLI::App& render = add_command("render", "Draw a picture without a display", run_render);
        render.add_flag("--transparent", arguments.transparent, "Write the background as alpha");
        add_output(render, "The PNG to write", {".png"});
        add_json(add_command("info", "Say what was loaded", run_info));
        add_pixel(add_command("probe", "Show the equation at one pixel", run_probe));
        add_trace();
        add_output(add_command("save", "Write the scene, or its materials", run_save),
                   "OUT.json or OUT.mtl", {".json", ".mtl"});
        add_export();
        add_check();
        CLI::App& bench = add_command("bench", "Measure load and frame times", run_bench);
        bench.add_option("--frames", arguments.frames, "How many frames to time (60)")
            ->check(CLI::Range(1, 1000000));
        add_json(bench);
    }

    void parse(const std::vector<std::string>& words) {
        app.parse(std::vector<std::string>{words.rbegin(), words.rend()});  // CLI11 reads backward
        const bool has_command = !app.get_subcommands().empty();
        for (const std::string& file : window_files_) {
            const fs::path path = path_from_utf8(file);
            const bool a_name = !contains(file, ".") && !path.has_parent_path() &&
                                !is_primitive(file) && !is_file(path);
            if (has_command || a_name)
                throw CLI::ValidationError{
                    fmt::format("\"{}\" is no command here, and no file or primitive", file)};
            arguments.files.push_back(path);
        }
        for (const std::string& file : files_) {
            if (!file.empty() || (has_command && arguments.files.empty()))
                arguments.files.push_back(path_from_utf8(file));
        }
        if (!shading_.empty())
            arguments.settings.emplace(arguments.settings.begin(), "shading.mode", shading_);
    }

    CLI::App app{"See, tune and ship flat, Gouraud, Phong and Blinn-Phong lighting.", "phonglab"};
    Arguments arguments;
    int (*run)(const Arguments&) = run_window;

private:
    static CLI::Option* add_repeatable(
        CLI::App& command, const char* flag, const char* form, const char* meaning,
        const std::function<void(const std::pair<std::string, std::string>&)>& take) {
        const auto take_all = [=](const std::vector<std::string>& texts) {
            for (const std::string& text : texts) take(name_and_value(flag, text, form));
        };
        return command.add_option_function<std::vector<std::string>>(flag, take_all, meaning)
            ->allow_extra_args(false)
            ->type_name(form);
    }

    void add_common_flags(CLI::App& command) {
        command
            .add_option_function<std::string>(
                "--size", [this](const std::string& text) { arguments.size = parse_size(text); },
                "The picture's size (1280x720)")
            ->type_name("WxH");
        command
            .add_option_function<int>(
                "--samples", [this](int count) { arguments.samples = count; },
                "Samples for each pixel; 1 is one at its centre")
            ->check(CLI::Range(1, 64));
        command.add_option("--shading", shading_, "The shading mode")
            ->check(CLI::IsMember({"flat", "gouraud", "phong", "blinn-phong"}));
        add_repeatable(command, "--set", "PATH=VALUE",
                       "Change the scene, as in lights.0.color=1,0.5,0; repeatable",
                       [this](const auto& setting) { arguments.settings.push_back(setting); });
    }

    CLI::App& add_command(const char* name, const char* meaning, int (*function)(const Arguments&),
                          const char* first = "FILE") {
        CLI::App& command = *app.add_subcommand(name, meaning);
        command.callback([this, function] { run = function; });
        command
            .add_option(first, files_[0],
                        function == run_check
                            ? "The vertex shader, a file with both stages, or a class's folder"
                            : "A scene, model or primitive")
            ->required();
        add_common_flags(command);
        return command;
    }

    // Insisting on the extension keeps a slip from overwriting a model with a picture.
    CLI::Option* add_output(CLI::App& command, const char* meaning,
                            const std::vector<std::string>& extensions) {
        const auto take = [this, extensions](const std::string& name) {
            arguments.output = path_from_utf8(name);
            std::error_code ignored;
            if (extensions.empty() ||
                std::ranges::count(extensions, extension_of(arguments.output)) > 0 ||
                fs::is_other(arguments.output, ignored))
                return;
            throw CLI::ValidationError{
                fmt::format("-o {}: the name must end in {}", name, fmt::join(extensions, " or "))};
        };
        return command.add_option_function<std::string>("-o,--output", take, meaning)->required();
    }

    void add_json(CLI::App& command) { command.add_flag("--json", arguments.json, "Print JSON"); }

    void add_pixel(CLI::App& command) {
        command.add_option("X", arguments.pixel.x, "Pixels from the left")->required();
        command.add_option("Y", arguments.pixel.y, "Pixels from the top")->required();
        add_json(command);
    }

    void add_trace() {
        CLI::App& command = add_command(
            "trace", "List the statements that the shader runs for one pixel", run_trace);
        add_pixel(command);
        command
            .add_option_function<std::string>(
                "--stage",
                [this](const std::string& stage) { arguments.vertex_stage = stage == "vertex"; },
                "The pixel's own run (fragment), or those of its triangle's corners")
            ->check(CLI::IsMember({"vertex", "fragment"}));
    }

    void add_export() {
        CLI::App& command =
            add_command("export", "Write standalone shaders for another engine", run_export);
        add_output(command, "The folder to write into", {});
        command.add_flag("--row-major", arguments.row_major,
                         "The C++ file takes row-major matrices");
        command
            .add_option_function<std::string>(
                "--attributes",
                [this](const std::string& order) {
                    arguments.uv_before_normal = order.ends_with("normal");
                },
                "Attribute locations 0, 1 and 2")
            ->check(CLI::IsMember({"position,normal,uv", "position,uv,normal"}));
    }

    void add_check() {
        CLI::App& command = add_command("check", "Test your own Phong shaders", run_check, "VERT");
        command.add_option("FRAG", files_[1], "The fragment shader");
        add_output(command, "A PNG of yours, expected and difference", {".png"})->required(false);
        add_repeatable(
            command, "--bind", "NAME=VALUE",
            "Give an input a role, a number or a vector; repeatable",
            [this](const auto& binding) { arguments.bindings[binding.first] = binding.second; });
        command
            .add_option("--allow", arguments.allowed, "Count this mistake as a remark; repeatable")
            ->allow_extra_args(false)
            ->delimiter(',')
            ->type_name("ID");
        add_json(command);
        command.add_flag("--csv", arguments.csv, "Print a table for a spreadsheet")
            ->excludes("--json");
    }

    std::vector<std::string> window_files_;
    std::array<std::string, 2> files_;
    std::string shading_;
};

int run(int count, char** words) {
    CommandLine line;
    line.arguments.program = path_from_utf8(count > 0 ? words[0] : "");
    try {
        line.parse(start_console(count, words));
    } catch (const CLI::ParseError& error) {
        std::ostringstream complaint;
        if (line.app.exit(error, std::cout, complaint) == 0) return exit_done;
        print_line(stderr, trimmed(complaint.str()));
        return exit_wrong_usage;
    }
    return line.run(line.arguments);
}

void report(const std::string& message) {
    print_line(stderr, "error: " + message);
    show_if_unread(message);
}

}  // namespace
}  // namespace phonglab

int main(int count, char** words) {
    using namespace phonglab;
#ifdef __GLIBC__
    // Left to adjust itself, glibc keeps the freed pieces of a large model: a fifth of peak memory.
    mallopt(M_MMAP_THRESHOLD, 128 * 1024);
    // A software driver frees and takes megabytes in each frame. Were they given back to the system
    // each time, the page faults would take as long as the drawing.
    mallopt(M_TOP_PAD, 4 * 1024 * 1024);
    mallopt(M_TRIM_THRESHOLD, 64 * 1024 * 1024);
#endif
    int status = exit_bad_input;
    try {
        status = run(count, words);
    } catch (const Error& error) {
        report(error.what());
        if (error.cause() == Error::Cause::no_opengl) status = exit_no_opengl;
    } catch (const std::bad_alloc&) {
        report("there is not enough memory");
    } catch (const std::exception& error) {
        report(error.what());
    }
    if (std::fflush(stdout) != 0) status = exit_bad_input;
    // A cancelled load may still be running on its thread, and must not meet static destructors.
    std::_Exit(status);
}
