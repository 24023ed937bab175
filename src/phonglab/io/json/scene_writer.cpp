#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "phonglab/error.hpp"
#include "phonglab/io/inputs.hpp"
#include "phonglab/io/json/scene_file.hpp"
#include "phonglab/io/json/whole_text.hpp"
#include "phonglab/scene/objects.hpp"
#include "phonglab/scene/parameter.hpp"

namespace phonglab {
namespace {

class SceneWriter {
public:
    explicit SceneWriter(fs::path folder) : folder_{std::move(folder)} {}

    OrderedJson write_scene(const Scene& scene) {
        OrderedJson json{{"phonglab", scene_format_version}};
        if (scene.lesson != Lesson{}) json["lesson"] = write(scene.lesson);
        if (scene.camera) json["camera"] = write(*scene.camera);
        json.update(write(scene));
        json["shading"] = write(scene.shading);
        json["lights"] = json["objects"] = OrderedJson::array();
        for (const Light& light : scene.lights) json["lights"].push_back(write_light(light));
        for (const Object& object : scene.objects) json["objects"].push_back(write_object(object));
        if (scene.fog != Fog{}) json["fog"] = write(scene.fog);
        if (scene.ground != Ground{}) json["ground"] = write(scene.ground);
        if (scene.environment != Environment{})
            json["environment"] = write_environment(scene.environment);
        if (scene.view != View{}) json["view"] = write(scene.view);
        if (scene.shader != Shader{}) json["shader"] = write_shader(scene.shader);
        if (scene.compare != Compare{}) json["compare"] = write_compare(scene.compare);
        return json;
    }

private:
    static OrderedJson write_value(bool flag) { return flag; }
    static OrderedJson write_value(const std::string& text) { return whole_text(text); }
    static OrderedJson write_value(Vec2 v) { return write_value(std::vector{v.x, v.y}); }
    static OrderedJson write_value(Vec3 v) { return write_value(std::vector{v.x, v.y, v.z}); }

    static OrderedJson write_value(double number) {
        if (!std::isfinite(number)) throw Error{"the scene holds a value that is not a number"};
        if (number == std::floor(number) && std::abs(number) < 1e15)
            return static_cast<std::int64_t>(number);
        return number;
    }

    static OrderedJson write_value(const std::vector<double>& numbers) {
        OrderedJson list = OrderedJson::array();
        for (const double number : numbers) list.push_back(write_value(number));
        return list;
    }

    OrderedJson write_name(const fs::path& file) {
        return whole_text(relative_name(file, folder_));
    }

    OrderedJson write_value(const Texture& texture) {
        if (texture.image && texture.file.empty()) {
            throw Error{"a scene file cannot hold an image that has no file; save the image first"};
        }
        OrderedJson name = texture.file.empty() ? OrderedJson{} : write_name(texture.file);
        if (texture == Texture{texture.image, texture.file}) return name;
        OrderedJson json{{"file", name}};
        json.update(write(texture));
        return json;
    }

    OrderedJson write_any(const Value& value, Kind kind) {
        const auto* triple = std::get_if<Vec3>(&value);
        if (kind == Kind::coefficient && triple && *triple == Vec3{triple->x})
            return write_value(triple->x);
        return std::visit([&](const auto& held) { return this->write_value(held); }, value);
    }

    // Every key that matters, so that a saved scene shows what there is to edit.
    template <class Owner>
    OrderedJson write(const Owner& owner) {
        OrderedJson json = OrderedJson::object();
        for (const Parameter<Owner>& parameter : parameters<Owner>()) {
            const Value value = parameter.get(owner);
            if (parameter.applies_to(owner) || value != parameter.get(Owner{})) {
                json[std::string{parameter.key}] = write_any(value, parameter.kind);
            }
        }
        return json;
    }

    OrderedJson write_light(const Light& light) {
        OrderedJson json = write(light);
        if (light.diffuse == light.specular) {
            json.erase("diffuse");
            json.erase("specular");
            json["color"] = write_value(light.diffuse);
        }
        return json;
    }

    OrderedJson write_overrides(const Overrides& overrides) {
        const Material values = overridden({}, overrides);
        OrderedJson json = OrderedJson::object();
        for (const Parameter<Material>& parameter : parameters<Material>()) {
            if (overrides.contains(parameter.key))
                json[std::string{parameter.key}] = write_any(parameter.get(values), parameter.kind);
        }
        return json;
    }

    OrderedJson write_object(const Object& object) {
        if (!object.model || (object.model->primitive.empty() && object.model->file.empty())) {
            throw Error{"a scene file cannot hold a model that has no file"};
        }
        const Model& model = *object.model;
        OrderedJson json{
            {"model", model.file.empty() ? whole_text(model.primitive) : write_name(model.file)}};
        json.update(write(object));
        if (object.name.empty()) json.erase("name");
        for (const Parameter<ModelOptions>& option : parameters<ModelOptions>()) {
            if (option.get(model.options) != option.get({}))
                json[std::string{option.key}] = write_any(option.get(model.options), option.kind);
        }
        if (!object.material.empty()) json["material"] = write_overrides(object.material);
        for (const auto& [name, overrides] : object.materials)
            json["materials"][name] = write_overrides(overrides);
        if (object.back_material) json["back_material"] = write_overrides(*object.back_material);
        return json;
    }

    OrderedJson write_environment(const Environment& environment) {
        OrderedJson json = write(environment);
        for (const Texture& face : environment.faces) json["faces"].push_back(write_value(face));
        return json;
    }

    OrderedJson write_stage(const ShaderStage& stage) {
        if (stage == ShaderStage{}) return {};
        if (stage.file.empty()) return {{"source", whole_text(stage.source)}};
        const OrderedJson name = write_name(stage.file);
        return stage.edited ? OrderedJson{{"file", name}, {"source", whole_text(stage.source)}}
                            : name;
    }

    OrderedJson write_shader(const Shader& shader) {
        OrderedJson json = write(shader);
        json["vertex"] = write_stage(shader.vertex);
        json["geometry"] = write_stage(shader.geometry);
        json["fragment"] = write_stage(shader.fragment);
        for (const ShaderStage& include : shader.includes) {
            if (include.edited) json["includes"].push_back(write_stage(include));
        }
        for (const auto& [name, numbers] : shader.uniforms)
            json["uniforms"][name] = write_value(numbers);
        for (const auto& [name, binding] : shader.bindings) json["bindings"][name] = binding;
        return json;
    }

    OrderedJson write_sweep(const Sweep& sweep) {
        OrderedJson values = OrderedJson::array();
        for (const std::string& value : sweep.values) {
            const fs::path file = path_from_utf8(value);
            values.push_back(takes_file(sweep.path) && is_file(file) ? write_name(file)
                                                                     : whole_text(value));
        }
        return {{"path", sweep.path}, {"values", values}};
    }

    OrderedJson write_compare(const Compare& compare) {
        OrderedJson json = write(compare);
        json["columns"] = write_sweep(compare.columns);
        json["rows"] = write_sweep(compare.rows);
        return json;
    }

    fs::path folder_;
};

}  // namespace

std::string scene_text(const Scene& scene, const fs::path& folder) {
    return json_text(SceneWriter{folder}.write_scene(scene));
}

void save_scene(const Scene& scene, const fs::path& file) {
    Inputs{scene}.check_target(file);
    write_file(file, scene_text(scene, anchored(file).parent_path()));
}

}  // namespace phonglab
