#include "lab/check/check.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lab/check/judge.hpp"
#include "lab/inspect/lettering.hpp"
#include "phonglab/gl/state_guard.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/render/inspector.hpp"
#include "phonglab/scene/pixels.hpp"

namespace phonglab {
namespace {

// Candidates for a coefficient without a uniform. The experiments decide whether one fits.
std::vector<double> numbers_in(const std::string& source) {
    std::vector<double> numbers;
    std::string code;
    for (const std::string_view line : split(source, '\n')) {
        if (!contains(line, "#version") && !contains(line, "#line") && !contains(line, "layout"))
            code += line.substr(0, line.find("//"));
    }
    for (std::size_t at = 1; at < code.size(); ++at) {
        if (!contains(" \t(,=*+-", code.substr(at - 1, 1)) ||
            !(is_digit(code[at]) || code[at] == '.'))
            continue;
        std::string_view rest = std::string_view{code}.substr(at);
        const double value = take_number(rest).value_or(0);
        if (std::ranges::count(numbers, value) == 0) numbers.push_back(value);
    }
    return numbers;
}

void apply_bindings(Wiring& wiring, const std::map<std::string, std::string>& bindings) {
    for (const auto& [name, role] : bindings) {
        const std::string& wanted = name;
        const auto input = std::ranges::find_if(wiring.inputs, [&](const Input& one) {
            return one.variable.name == wanted || one.variable.name.ends_with("." + wanted);
        });
        if (input == wiring.inputs.end())
            throw Error{
                fmt::format("--bind {}: the shaders use no input of that name", excerpt(name))};
        input->role = role_named(role);
        input->told_by = "--bind";
    }
    std::vector<Input> kept;
    for (const Input& input : wiring.inputs) {
        if (input.used || !wiring.find(input.role, true)) kept.push_back(input);
    }
    wiring.inputs = kept;
}

bool shapes_geometry(const Input& input) {
    return input.is_attribute || input.variable.size() >= 9;
}

// The likeliest first.
std::vector<Role> roles_to_try(const Input& input) {
    if (input.is_attribute) return {Role::position, Role::normal};
    if (input.variable.size() >= 9) {
        return {Role::model,
                Role::view,
                Role::projection,
                Role::normal_matrix,
                Role::view_projection,
                Role::model_view,
                Role::model_view_projection};
    }
    if (input.variable.size() >= 3) {
        return {
            Role::light_direction, Role::eye, Role::light_color, Role::ambient, Role::diffuse_color,
            Role::light_position,  Role::ks,  Role::kd};
    }
    if (input.variable.size() == 1)
        return {Role::shininess, Role::kd, Role::ks, Role::ambient, Role::ka, Role::light_color};
    return {};
}

// Calls `visit` with every way to give the open inputs roles that no other input has, using only
// the first `choices` free roles of each, until it returns true.
bool assign_roles(Wiring& wiring, bool geometry, std::size_t choices,
                  const std::function<bool(const Wiring&)>& visit) {
    const auto open = std::ranges::find_if(wiring.inputs, [&](const Input& input) {
        return input.role == Role::unknown && shapes_geometry(input) == geometry;
    });
    if (open == wiring.inputs.end()) return visit(wiring);
    std::vector<Role> roles = roles_to_try(*open);
    std::erase_if(roles, [&](Role role) {
        const bool second_light =
            (role == Role::light_position || role == Role::light_direction) &&
            (wiring.find(Role::light_position) || wiring.find(Role::light_direction));
        return wiring.find(role, true) || second_light;
    });
    const auto rivals = std::ranges::count_if(wiring.inputs, [&](const Input& input) {
        return input.role == Role::unknown && roles_to_try(input) == roles_to_try(*open);
    });
    roles.resize(std::min(roles.size(), static_cast<std::size_t>(rivals) + choices));
    open->told_by = "behaviour";
    for (const Role role : roles) {
        open->role = role;
        if (assign_roles(wiring, geometry, choices, visit)) return true;
    }
    open->role = Role::unknown;
    return false;
}

// Whether the ambient and diffuse terms bear out every role that no name gave.
bool diffuse_settles(const Wiring& wiring) {
    return std::ranges::none_of(wiring.inputs, [](const Input& input) {
        return input.told_by == "behaviour" &&
               (input.role == Role::ks || input.role == Role::shininess || input.role == Role::eye);
    });
}

class Investigation {
public:
    Investigation(Device& device, const Program& program, const ProgramSource& source)
        : rig{device, program}, judge_{rig, numbers_in(source.vertex + source.fragment)} {}

    // The ways to wire attributes and matrices that put the shape in its place.
    std::vector<Wiring> placements(Wiring wiring) {
        std::vector<Wiring> found;
        for (const bool trust_names : {true, false}) {
            for (Input& input : wiring.inputs) {
                if (!trust_names && input.variable.size() >= 9 && input.told_by == "name" &&
                    input.role != Role::normal_matrix)
                    input.role = Role::unknown;
            }
            for (const bool transposed : {false, true}) {
                wiring.transposed = transposed;
                int budget = 2000;
                Wiring scratch = wiring;
                assign_roles(scratch, true, 7, [&](const Wiring& candidate) {
                    if (judge_.places_shape(candidate)) found.push_back(candidate);
                    return --budget == 0;
                });
                if (!found.empty()) return found;
            }
        }
        return found;
    }

    // Inputs that change nothing, such as a block's padding, need no role.
    void excuse_idle(Wiring& wiring) {
        Wiring all_on = wiring;
        for (Input& input : all_on.inputs) {
            if (input.role == Role::unknown) input.role = Role::one;
        }
        for (std::size_t i = 0; i < wiring.inputs.size(); ++i) {
            if (wiring.inputs[i].role != Role::unknown) continue;
            Wiring one_off = all_on;
            one_off.inputs[i].role = Role::zero;
            bool idle = true;
            for (std::size_t n = 0; n < Rig::setups && idle; ++n) {
                idle = rig.draw(all_on, Rig::setup(n, wiring), Judge::side) ==
                       rig.draw(one_off, Rig::setup(n, wiring), Judge::side);
            }
            if (idle && wiring.inputs[i].variable.block >= 0)
                wiring.inputs[i] = {wiring.inputs[i].variable, false, Role::keep, "behaviour"};
        }
    }

    // The wiring whose drawings some reading explains with the fewest mistakes.
    std::optional<std::pair<Wiring, Verdict>> best_explained(std::vector<Wiring> wirings) {
        std::optional<std::pair<Wiring, Verdict>> best;
        std::size_t work = 0;

        const auto consider = [&](Wiring candidate) {
            for (const bool view_space : {false, true}) {
                if (view_space && !candidate.find(Role::normal_matrix)) break;
                candidate.view_space_normals = view_space;
                const Verdict verdict = judge_.judge(candidate, false);
                if (verdict.explained &&
                    (!best || verdict.findings.size() < best->second.findings.size()))
                    best = {{candidate, verdict}};
                if (verdict.diffuse_explained && !partly_explained && diffuse_settles(candidate))
                    partly_explained = candidate;
                if (best && best->second.findings.empty()) return true;
                work += verdict.work;
            }
            return work > most_work;
        };
        for (const std::size_t choices : {0U, 1U, 8U}) {
            for (Wiring& wiring : wirings) {
                if (assign_roles(wiring, false, choices, consider)) return best;
            }
            if (best) break;
        }
        return best;
    }

    // Also settles which space the normal matrix is for.
    Verdict thorough_verdict(Wiring& wiring) {
        wiring.view_space_normals = false;
        Verdict in_world = judge_.judge(wiring, true);
        if (!wiring.find(Role::normal_matrix)) return in_world;
        wiring.view_space_normals = true;
        Verdict in_view = judge_.judge(wiring, true);
        wiring.view_space_normals = in_view.findings.size() < in_world.findings.size();
        return wiring.view_space_normals ? in_view : in_world;
    }

    Rig rig;
    // Found by best_explained(): right in all but the highlight, and with no role left to guess.
    std::optional<Wiring> partly_explained;

private:
    Judge judge_;
};

Image side_by_side(Rig& rig, const Wiring& wiring, const Reading& reading) {
    constexpr int side = 280;
    const Reading right = corrected(reading, wiring);
    // The drawing that shows the departure best; among equals, one lit from the front.
    std::array<Image, 3> best;
    double worst = -1;
    for (std::size_t n = 0; n < Rig::setups; ++n) {
        const Situation::Shared shared{Rig::setup(n, wiring)};
        Image yours = filled_image(side, side, Color{0.1});
        Image expected = yours;
        const std::vector<glm::vec4> pixels = rig.draw(wiring, shared.setup, side);
        for (int i = 0; i < side * side; ++i) {
            const Color pixel{pixels[static_cast<std::size_t>(i)]};
            if (pixel.r != Rig::undrawn)
                set_color(yours, i % side, i / side,
                          glm::any(glm::isnan(pixel)) ? Color{0} : pixel);
        }
        double score = 0;
        for (const Sample& sample : rig.samples(shared.setup, side)) {
            const Situation at{shared, sample};
            const glm::ivec2 pixel{sample.pixel % side, sample.pixel / side};
            const Color color = at.ambient(right) + at.diffuse(right) + at.specular(right);
            set_color(expected, pixel.x, pixel.y, color);
            score += glm::distance(color_at(yours, pixel.x, pixel.y),
                                   color_at(expected, pixel.x, pixel.y)) +
                     0.01 * color.g;
        }
        if (score > worst) best = {yours, expected, difference(yours, expected, 4)};
        worst = std::max(worst, score);
    }
    Image picture = filled_image(3 * side, side, Color{0});
    for (int i = 0; const char* label : {"yours", "expected", "difference x 4"}) {
        paste(picture, best.at(static_cast<std::size_t>(i)), i * side, 0);
        draw_label(picture, label, {i++ * side + side / 2, 6}, side);
    }
    return picture;
}

std::vector<Finding> unbound_findings(const Wiring& wiring) {
    std::vector<std::string> names;
    for (const Input& input : wiring.inputs) {
        if (input.role == Role::unknown) names.push_back(input.variable.name);
    }
    if (names.empty()) return {};
    return {{"unbound", fmt::format("The role of {} could not be told from name or behaviour; give "
                                    "it with --bind {}=ROLE.",
                                    fmt::join(names, ", "), names[0])}};
}

CheckReport examine(Device& device, const Program& program, const ProgramSource& source,
                    Wiring wiring, bool with_picture) {
    for (Input& input : wiring.inputs) {
        if (input.role != Role::unknown || input.is_attribute) continue;
        const std::vector<double> initial = program.get(input.variable);
        if (std::ranges::any_of(initial, [](double x) { return x != 0; })) input.role = Role::keep;
    }
    Investigation investigation{device, program, source};
    investigation.excuse_idle(wiring);
    const std::vector<Wiring> placements = investigation.placements(wiring);
    Verdict verdict;
    if (const auto best = investigation.best_explained(placements)) {
        std::tie(wiring, verdict) = *best;
    } else {
        if (!placements.empty())
            wiring = investigation.partly_explained.value_or(placements.front());
        verdict.findings = unbound_findings(wiring);
        if (verdict.findings.empty() && placements.empty()) {
            verdict.findings = {
                {"differs", "The model is not drawn where the matrices put it; set gl_Position = "
                            "projection * view * model * vec4(position, 1.0)."}};
        }
        if (verdict.findings.empty()) verdict = investigation.thorough_verdict(wiring);
    }
    CheckReport report{.findings = verdict.findings};
    for (const Input& input : wiring.inputs) {
        report.inputs.push_back({input.variable.name, std::string{role_name(input.role)},
                                 input.used ? std::string{input.told_by} : "name; never used"});
    }
    if (verdict.explained && !placements.empty() && unbound_findings(wiring).empty()) {
        constexpr std::array<const char*, 3> kinds{"a direction toward the light",
                                                   "the direction the light travels", "a position"};
        report.light = fmt::format("{}, in {} space",
                                   kinds.at(static_cast<std::size_t>(verdict.reading.light)),
                                   verdict.reading.in_view_space != 0 ? "view" : "world");
    }
    if (with_picture) report.picture = side_by_side(investigation.rig, wiring, verdict.reading);
    return report;
}

}  // namespace

bool CheckReport::passed() const {
    return std::ranges::all_of(findings,
                               [](const Finding& finding) { return finding.id == "blinn"; });
}

CheckReport check_shader(Renderer& renderer, const Shader& shader,
                         const std::map<std::string, std::string>& bindings, bool with_picture) {
    const Gl& gl = Inspector{renderer}.gl();
    const StateGuard guard{gl};
    Device device{std::make_unique<const Gl>(gl)};
    const ProgramSource source = source_of(device.gl, shader);
    try {
        const Program program{device.gl, source};
        Wiring wiring{inputs_of(program, source)};
        apply_bindings(wiring, bindings);
        return examine(device, program, source, wiring, with_picture);
    } catch (const CompileError& error) {
        std::string message;
        for (const ShaderProblem& problem : problems_of(error, shader))
            message += (message.empty() ? "" : "\n") + problem.message;
        return {.findings = {{"compile", message}}};
    }
}

}  // namespace phonglab
