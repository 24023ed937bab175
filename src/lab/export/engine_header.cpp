// Fills in lighting.hpp.in.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "lab/export/plan.hpp"
#include "lab/resources.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/render/uniforms.hpp"

namespace phonglab {
namespace {

std::string float_literal(double value) {
    const std::string digits = fmt::format("{}", static_cast<float>(value) + 0.0F);
    return contains(digits, ".") || contains(digits, "e") ? digits + "f" : digits;
}

std::string initializer(const Uniform& uniform) {
    std::vector<std::string> literals(uniform.values.size());
    std::ranges::transform(uniform.values, literals.begin(), float_literal);
    return literals.size() == 1 ? literals[0] : fmt::format("{{{}}}", fmt::join(literals, ", "));
}

// "spot_lights[0].diffuse" becomes "spot0_diffuse".
std::string member_name(const Uniform& uniform) {
    return replaced(replaced(uniform.name, "_lights[", ""), "].", "_");
}

std::string declaration(const Uniform& uniform) {
    const std::size_t size = uniform.values.size();
    return fmt::format("{} {}{}", uniform.is_integer ? "int" : "float", member_name(uniform),
                       size > 1 ? fmt::format("[{}]", size) : "");
}

std::string upload_line(const Uniform& uniform) {
    const std::size_t size = uniform.values.size();
    const std::string function = size == 16           ? "Matrix4fv"
                                 : size > 1           ? fmt::format("{}fv", size)
                                 : uniform.is_integer ? "1i"
                                                      : "1f";
    return fmt::format("    glUniform{}(at(\"{}\"), {}x.{});\n", function, uniform.name,
                       size == 16 ? "1, GL_FALSE, "
                       : size > 1 ? "1, "
                                  : "",
                       member_name(uniform));
}

std::string widget_line(const Uniform& uniform) {
    const std::string name = member_name(uniform);
    const std::string key = uniform.name.substr(uniform.name.rfind('.') + 1);
    const auto call = [&](std::string_view function, std::string_view more) {
        return fmt::format("    {}(\"{}\", {}x.{}{});\n", function, name,
                           uniform.values.size() == 1 ? "&" : "", name, more);
    };
    if (key == "direction") return call("edit_direction", "");
    if (key == "shininess" || key == "exponent") return call("ImGui::SliderFloat", ", 0, 256");
    if (key == "position" || key == "attenuation") return call("ImGui::DragFloat3", ", 0.01f");
    if (key == "ka" || key == "kd" || key == "ks") return call("ImGui::SliderFloat3", ", 0, 1");
    if (uniform.values.size() == 3 && key != "right" && key != "up")
        return call("ImGui::ColorEdit3", "");
    return uniform.values.size() == 1 && !uniform.is_integer ? call("ImGui::DragFloat", ", 0.005f")
                                                             : "";
}

std::string each(const Uniforms& uniforms, const std::function<std::string(const Uniform&)>& line) {
    std::string text;
    for (const Uniform& uniform : uniforms) text += line(uniform);
    return text;
}

std::string matrix_initializer(const Uniforms& uniforms, std::string_view name, bool row_major) {
    Uniform matrix = *std::ranges::find(uniforms, name, &Uniform::name);
    for (std::size_t i = 0; i < 16 && row_major; ++i) {
        if (i / 4 < i % 4) std::swap(matrix.values[i], matrix.values[i % 4 * 4 + i / 4]);
    }
    return initializer(matrix);
}

std::string_view wrap_name(Wrap wrap) {
    if (wrap == Wrap::clamp) return "GL_CLAMP_TO_EDGE";
    return wrap == Wrap::mirror ? "GL_MIRRORED_REPEAT" : "GL_REPEAT";
}

std::string part_initializer(const ExportPlan& plan, const ExportedPart& part,
                             const ProgramSource& all) {
    const Piece& piece = *part.piece;
    std::string maps;
    for (const ExportedPart::Map& map : part.maps) {
        maps += fmt::format(R"({}{{"{}", "{}", {}, {}, {}, {}, {}}})", maps.empty() ? "" : ", ",
                            map.uniform, map.file, map.srgb, map.wraps[0] != Wrap::clamp,
                            wrap_name(map.wraps[0]), wrap_name(map.wraps[1]), map.nearest);
    }
    const std::string material =
        each(used_by(material_uniforms(piece.material), all), [](const Uniform& uniform) {
            return fmt::format("      {},  // {}\n", initializer(uniform), uniform.name);
        });
    return fmt::format(
        "    {{\"{0}.vert\", nullptr, \"{0}.frag\", \"{1}\",\n     {{{2}}},\n     {3}, {4},\n     "
        "{5},\n     {{\n{6}     }}}},\n",
        part.shaders, part.mesh, maps,
        piece.faces == Faces::both    ? "GL_NONE"
        : piece.faces == Faces::front ? "GL_BACK"
                                      : "GL_FRONT",
        piece.blends(),
        matrix_initializer(transform_uniforms(plan.stage, piece), "model", plan.options.row_major),
        material);
}

}  // namespace

std::string engine_header(const ExportPlan& plan) {
    const Stage& stage = plan.stage;
    const bool row_major = plan.options.row_major;
    const bool uv_first = plan.options.uv_before_normal;
    const bool is_flat = stage.shading.interpolation == Interpolation::face;
    ProgramSource all;
    for (const ExportedPart& part : plan.parts)
        all.fragment += part.source.vertex + part.source.fragment;
    std::string parts;
    for (const ExportedPart& part : plan.parts) parts += part_initializer(plan, part, all);
    std::string left_out;
    for (const std::string& what : plan.left_out)
        left_out += fmt::format("// Not carried over: {}.\n", what);
    const Uniforms lights = used_by(lighting_uniforms(stage), all);
    const Uniforms material = used_by(material_uniforms({}), all);
    const Uniforms camera = camera_uniforms(stage, stage.viewpoint);

    const std::map<std::string, std::string> blanks{
        {"ORDER", row_major ? "row-major" : "column-major"},
        {"ROW_MAJOR", row_major ? "GL_TRUE" : "GL_FALSE"},
        {"INDEX", row_major ? "4 * row + column" : "4 * column + row"},
        {"LEFT_OUT", left_out},
        {"PARTS", parts},
        {"CAMERA", fmt::format("constexpr float background[3] = {};\nconstexpr float "
                               "tuned_view[16] = {};\nconstexpr float tuned_projection[16] = {};\n",
                               initializer({"", stage.scene->background}),
                               matrix_initializer(camera, "view", row_major),
                               matrix_initializer(camera, "projection", row_major))},
        {"ATTRIBUTE_ORDER", uv_first ? "uv[2], normal[3]" : "normal[3], uv[2]"},
        {"NORMAL_LOCATION", uv_first ? "2" : "1"},
        {"UV_LOCATION", uv_first ? "1" : "2"},
        {"FLAT_VERTICES", std::string{is_flat ? lab_resource("flat_vertices.in") : ""}},
        {"NORMAL_RULE", stage.shading.normal_matrix
                            ? "*= handedness"
                            : "= m(i / 3, i % 3) /* wrong, as the scene asks */"},
        {"LIGHT_MEMBERS", each(lights,
                               [](const Uniform& u) {
                                   return fmt::format("    {} = {};\n", declaration(u),
                                                      initializer(u));
                               })},
        {"MATERIAL_MEMBERS",
         each(material, [](const Uniform& u) { return fmt::format("    {};\n", declaration(u)); })},
        {"LIGHT_UPLOADS", each(lights, upload_line)},
        {"MATERIAL_UPLOADS", each(material, upload_line)},
        {"LIGHT_WIDGETS", each(lights, widget_line)},
        {"MATERIAL_WIDGETS", each(material, widget_line)},
    };
    std::string text{lab_resource("lighting.hpp.in")};
    for (const auto& [name, filling] : blanks)
        text = replaced(text, fmt::format("@{}@", name), filling);
    return text;
}

}  // namespace phonglab
