#include "lab/check/roles.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "phonglab/io/text.hpp"
#include "phonglab/render/glsl_text.hpp"
#include "phonglab/render/mesh_buffers.hpp"

namespace phonglab {
namespace {

const std::vector<std::string_view> role_names = words_of(
    "unknown position normal uv model view projection model_view view_projection "
    "model_view_projection inverse_view "
    "inverse_model normal_matrix light_direction light_position light_color light_diffuse "
    "light_specular ambient eye "
    "camera_backward texture diffuse_color ka kd ks shininess one zero flat_normal_map keep");

// A name taken apart, so that `u_lightDir`, `light.direction` and `LIGHT_DIR` look alike.
class Name {
public:
    explicit Name(std::string_view name) {
        const auto is_lower = [](char c) { return c >= 'a' && c <= 'z'; };
        const auto is_upper = [](char c) { return c >= 'A' && c <= 'Z'; };
        std::string spaced;
        for (std::size_t i = 0; i < name.size(); ++i) {
            const bool starts_word =
                i > 0 && is_upper(name[i]) &&
                (is_lower(name[i - 1]) || (i + 1 < name.size() && is_lower(name[i + 1])));
            if (starts_word) spaced += ' ';
            spaced += is_lower(name[i]) || is_upper(name[i]) ? name[i] : ' ';
        }
        words_ = " " + lower(spaced) + " ";
        joined_ = replaced(words_, " ", "");
    }

    // Each takes a blank-separated list, of which any one will do.
    [[nodiscard]] bool has(std::string_view parts) const {
        return std::ranges::any_of(words_of(parts),
                                   [&](std::string_view part) { return contains(joined_, part); });
    }
    [[nodiscard]] bool has_word(std::string_view words) const {
        return std::ranges::any_of(words_of(words), [&](std::string_view word) {
            return contains(words_, fmt::format(" {} ", word)) ||
                   (word.size() > 1 &&
                    contains(words_, fmt::format(" {} {} ", word[0], word.substr(1))));
        });
    }

private:
    std::string words_;
    std::string joined_;
};

Role matrix_role(const Name& name, GLenum type) {
    if (name.has("norm") || (name.has("inv") && name.has("transp")) || name.has_word("n it nm"))
        return Role::normal_matrix;
    const bool projection = name.has("proj persp") || name.has_word("p vp pv mvp pvm wvp");
    const bool view = name.has("view") || (name.has("cam") && !projection) ||
                      name.has_word("v vp pv mv mvp pvm wvp");
    const bool model = name.has("model world object") || name.has_word("mv mvp pvm wvp") ||
                       (!view && !projection && (name.has("transform") || name.has_word("m")));
    if (name.has("inv")) return view ? Role::inverse_view : Role::inverse_model;
    if (projection)
        return model  ? Role::model_view_projection
               : view ? Role::view_projection
                      : Role::projection;
    if (view) return model ? Role::model_view : Role::view;
    if (model) return Role::model;
    return type == GL_FLOAT_MAT3 ? Role::normal_matrix : Role::unknown;
}

Role sampler_role(const Name& name) {
    if (name.has("norm bump")) return Role::flat_normal_map;
    if (name.has("emis glow")) return Role::zero;
    return name.has("spec gloss occlusion shadow") ? Role::one : Role::texture;
}

// Switches and counts: on for what the equation has, off for the rest.
Role switch_role(const Name& name) {
    if (name.has("norm bump emis shadow fog blinn gamma")) return Role::zero;
    return name.has("tex diffuse map light count num enable") ? Role::one : Role::unknown;
}

Role light_role(const Name& name, bool is_vector) {
    if (name.has("diff")) return Role::light_diffuse;
    if (name.has("spec")) return Role::light_specular;
    if (name.has("const") || name.has_word("kc")) return Role::one;
    if (name.has("col intens strength power bright rgb tint radiance")) return Role::light_color;
    if (!is_vector) return Role::unknown;
    return name.has("pos loc") ? Role::light_position : Role::light_direction;
}

// For a name that says neither whose it is nor which term it is for.
Role role_by_hint(const Name& name, bool is_vector) {
    if (name.has_word("cl")) return Role::light_color;
    if (is_vector && (name.has_word("l") || name.has("dir")))
        return name.has("col") ? Role::light_color : Role::light_direction;
    if (is_vector && (name.has("col albedo tint") || name.has_word("cd")))
        return Role::diffuse_color;
    return Role::unknown;
}

Role value_role(const Name& name, bool is_vector) {
    const bool of_light = name.has("light sun lamp") && !name.has("highlight lighting");
    const bool coefficient = name.has_word("k") || name.has("const coef strength factor reflect");
    if (name.has("shin gloss expon") ||
        (!is_vector && (name.has_word("n ns exp") || (name.has("pow hard") && !of_light))))
        return Role::shininess;
    if (name.has_word("ka")) return Role::ka;
    if (name.has_word("kd")) return Role::kd;
    if (name.has_word("ks")) return Role::ks;
    if (name.has("amb") || name.has_word("ca la ia"))
        return coefficient || (name.has("mat") && !of_light) ? Role::ka : Role::ambient;
    if (name.has("emis linear quadratic") || name.has_word("ke kl kq time")) return Role::zero;
    if (name.has("opacity gamma")) return Role::one;
    if (is_vector && name.has("cam eye view observer"))
        return name.has("dir forward front") ? Role::camera_backward : Role::eye;
    if (of_light) return light_role(name, is_vector);
    if (name.has("spec")) return Role::ks;
    if (name.has("diff")) return coefficient || !is_vector ? Role::kd : Role::diffuse_color;
    return role_by_hint(name, is_vector);
}

Role role_by_name(std::string_view text, const Variable& variable) {
    const Name name{text};
    if (variable.is_sampler()) return sampler_role(name);
    if (variable.size() >= 9) return matrix_role(name, variable.type);
    if (variable.is_float())
        return variable.size() == 2 ? Role::unknown : value_role(name, variable.size() >= 3);
    return value_role(name, false) == Role::shininess ? Role::shininess : switch_role(name);
}

Role uniform_role(const Variable& variable) {
    const std::string& name = variable.name;
    if (contains(name, "[") && !contains(name, "[0]")) return Role::zero;  // the other lights
    // A member's own name says the most; the name of its struct or block settles what is open.
    const std::size_t dot = name.rfind('.');
    const Role own = role_by_name(name.substr(dot + 1), variable);
    const bool open = own == Role::unknown || own == Role::ambient ||
                      (variable.size() < 9 && variable.is_float() &&
                       std::ranges::count(words_of("color colour diffuse specular"),
                                          lower(name.substr(dot + 1))) > 0);
    if (dot == std::string::npos || !open) return own;
    const std::size_t owner = name.rfind('.', dot - 1);
    return role_by_name(name.substr(owner + 1), variable);
}

Role attribute_role(const Variable& variable) {
    if (Name{variable.name}.has("tangent binormal")) return Role::zero;
    switch (attribute_named(variable.name)) {
        case Attribute::position: return Role::position;
        case Attribute::normal: return Role::normal;
        case Attribute::uv: return Role::uv;
        case Attribute::color: return Role::one;
        default: break;
    }
    return variable.size() == 2 ? Role::uv : Role::unknown;
}

// A coefficient that is declared and never used is a mistake; one that is not there at all is not.
void add_dropped(std::vector<Input>& inputs, const std::string& source) {
    const std::vector<Token> tokens = tokens_of(source);
    int braces = 0;
    int brackets = 0;
    bool in_function = false;
    GLenum type = 0;
    for (std::size_t i = 1; i < tokens.size(); ++i) {
        const std::string_view word = tokens[i].text;
        brackets += word == "(" ? 1 : word == ")" ? -1 : 0;
        if (word == "{" && braces++ == 0) in_function = tokens[i - 1].text == ")";
        if (word == "}") --braces;
        const bool declares = braces > 0 ? !in_function : tokens[i - 1].text == "uniform";
        if (declares && (word == "float" || word == "vec3"))
            type = word == "float" ? GL_FLOAT : GL_FLOAT_VEC3;
        if (word == ";") type = 0;
        if (type == 0 || brackets > 0 || !tokens[i].is_name()) continue;
        const Variable variable{std::string{word}, type};
        const Role role = uniform_role(variable);
        const bool present = std::ranges::any_of(inputs, [&](const Input& input) {
            return input.role == role || input.variable.name == word ||
                   input.variable.name.ends_with("." + variable.name);
        });
        const bool in_equation = role == Role::kd || role == Role::ks || role == Role::shininess ||
                                 role == Role::light_color || role == Role::ambient;
        if (in_equation && !present)
            inputs.push_back({.variable = variable, .role = role, .used = false});
    }
}

}  // namespace

std::string_view role_name(Role role) {
    return role_names.at(static_cast<std::size_t>(role));
}

Role role_named(std::string_view name) {
    const auto known =
        std::find(role_names.begin() + 1, role_names.end(), replaced(lower(name), "-", "_"));
    if (known != role_names.end()) return static_cast<Role>(known - role_names.begin());
    for (const Role alike : {value_role(Name{name}, false), value_role(Name{name}, true),
                             matrix_role(Name{name}, 0)}) {
        if (alike != Role::unknown) return alike;
    }
    throw Error{fmt::format("\"{}\" is no role; the roles are {}", excerpt(name),
                            fmt::join(role_names.begin() + 1, role_names.end(), ", "))};
}

std::vector<Input> inputs_of(const Program& program, const ProgramSource& source) {
    std::vector<Input> inputs;
    for (const Variable& attribute : program.attributes())
        inputs.push_back({attribute, true, attribute_role(attribute)});
    for (const auto& [name, uniform] : program.uniforms())
        inputs.push_back({uniform, false, uniform_role(uniform)});
    // A light's own ambient colour adds to a global one, and the course has only one.
    const auto is_ambient_color = [](const Input& input) {
        return input.role == Role::ambient && input.variable.size() >= 3;
    };
    for (Input& input : inputs) {
        const bool of_light =
            contains(input.variable.name, ".") && Name{input.variable.name}.has("light");
        if (of_light && is_ambient_color(input) &&
            std::ranges::count_if(inputs, is_ambient_color) > 1)
            input.role = Role::zero;
    }
    add_dropped(inputs, source.vertex + '\n' + source.fragment);
    return inputs;
}

}  // namespace phonglab
