// A SHADERed project. Every name in it is made here, so none needs escaping.
#include <fmt/format.h>

#include <algorithm>

#include "lab/export/plan.hpp"
#include "phonglab/render/uniforms.hpp"

namespace phonglab {
namespace {

std::string variable_xml(const Uniform& uniform) {
    const std::map<std::string, std::string> system{{"view", "View"},
                                                    {"projection", "Projection"},
                                                    {"model", "GeometryTransform"},
                                                    {"eye", "CameraPosition3"}};
    const std::size_t size = uniform.values.size();
    const std::size_t columns = size == 16 ? 4 : size == 9 ? 3 : size;
    const std::string type = uniform.is_integer ? "int"
                             : size == 1        ? "float"
                             : size > 4         ? fmt::format("float{0}x{0}", columns)
                                                : fmt::format("float{}", size);
    std::string xml = fmt::format(R"(        <variable type="{}" name="{}")", type, uniform.name);
    if (system.contains(uniform.name))
        return xml + fmt::format(" system=\"{}\"/>\n", system.at(uniform.name));
    xml += '>';
    for (std::size_t i = 0; i < size; ++i) {
        xml += fmt::format("{}<value>{}</value>{}", i % columns == 0 ? "<row>" : "",
                           static_cast<float>(uniform.values[i]),
                           (i + 1) % columns == 0 ? "</row>" : "");
    }
    return xml + "</variable>\n";
}

std::string pass_xml(const Stage& stage, const ExportedPart& part, std::size_t number) {
    Uniforms uniforms = camera_uniforms(stage, stage.viewpoint);
    append(uniforms, transform_uniforms(stage, {}));  // the mesh is already in its place
    append(uniforms, lighting_uniforms(stage));
    append(uniforms, material_uniforms(part.piece->material));
    std::string variables;
    for (const Uniform& uniform : used_by(uniforms, part.source))
        variables += variable_xml(uniform);
    return fmt::format(R"(    <pass name="Part{0}">
      <shader type="vs" path="{1}" entry="main"/>
      <shader type="ps" path="{2}.frag" entry="main"/>
      <rendertexture/>
      <items>
        <item name="Model{0}" type="model">
          <filepath>{3}</filepath>
          <grouponly>false</grouponly>
        </item>
      </items>
      <variables>
{4}      </variables>
    </pass>
)",
                       number, part.default_vertex_shader, part.shaders, part.placed_mesh,
                       variables);
}

}  // namespace

std::string shadered_project(const ExportPlan& plan) {
    std::string passes;
    std::map<std::string, std::string> bindings;  // by image
    for (std::size_t i = 0; i < plan.parts.size(); ++i) {
        const ExportedPart& part = plan.parts[i];
        passes += pass_xml(plan.stage, part, i + 1);
        // `maps` is in the order in which the fragment shader declares them, which is the slot.
        for (std::size_t slot = 0; slot < part.maps.size(); ++slot) {
            bindings[part.maps[slot].file] +=
                fmt::format("      <bind slot=\"{}\" name=\"Part{}\"/>\n", slot, i + 1);
        }
    }
    std::string objects;
    for (const auto& [file, binds] : bindings) {
        objects += fmt::format(
            "    <object type=\"texture\" path=\"{}\" vflip=\"true\">\n{}    </object>\n", file,
            binds);
    }
    const Vec3 eye = plan.stage.viewpoint.eye() - plan.stage.origin;
    const Vec3 back = plan.stage.viewpoint.backward();
    return fmt::format(R"(<?xml version="1.0"?>
<project version="2">
  <pipeline>
{}  </pipeline>
  <objects>
{}  </objects>
  <settings>
    <entry type="camera" fp="false">
      <distance>{:.4g}</distance>
      <pitch>{:.4g}</pitch>
      <yaw>{:.4g}</yaw>
      <roll>0</roll>
    </entry>
  </settings>
</project>
)",
                       passes, objects, std::clamp(glm::length(eye), 2.0, 50.0),
                       glm::degrees(std::atan2(back.y, std::hypot(back.x, back.z))),
                       glm::degrees(std::atan2(back.x, back.z)));
}

}  // namespace phonglab
