// A scene file is a set of changes to the default scene, and `--set` is one change to any scene.
// So one reader serves both.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "phonglab/io/encoding.hpp"
#include "phonglab/io/json/presets.hpp"
#include "phonglab/io/json/scene_file.hpp"
#include "phonglab/io/json/value_reader.hpp"
#include "phonglab/io/json/whole_text.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/scene/objects.hpp"

namespace phonglab {
namespace {

// Whether `rotate` alone stands the model up, in which case its up axis must not turn it again.
bool stands_by_rotate(const Object& object) {
    const Mat4 by_axis = model_matrix({.up = object.up});
    const Mat4 by_rotate = model_matrix({.rotate = object.rotate});
    return (by_rotate * glm::transpose(by_axis))[1].y > 0.99;
}

class SceneReader : public ValueReader {
public:
    using ValueReader::ValueReader;

    void read_scene(const Node& root, Scene& scene) {
        read(root, scene, [&](const Node& member) { return read_section(member, scene); });
        // Last, since what it leaves out comes from framing the objects.
        if (const std::optional<Node> camera = root.child("camera")) read_camera(*camera, scene);
    }

private:
    bool read_section(const Node& node, Scene& scene) {
        const std::map<std::string_view, std::function<void()>> sections{
            {"camera", [] {}},
            {"shading", [&] { read_shading(node, scene.shading); }},
            {"lights", [&] { read_list(node, scene.lights, &SceneReader::read_light); }},
            {"objects", [&] { read_list(node, scene.objects, &SceneReader::read_object); }},
            {"fog", [&] { read_fog(node, scene.fog); }},
            {"ground", [&] { read_ground(node, scene.ground); }},
            {"environment", [&] { read_environment(node, scene.environment); }},
            {"view", [&] { read(node, scene.view); }},
            {"shader", [&] { read_shader(node, scene.shader); }},
            {"compare", [&] { read_compare(node, scene.compare); }},
            {"lesson", [&] { read(node, scene.lesson); }},
        };
        const auto section = sections.find(node.key);
        if (section != sections.end()) section->second();
        return section != sections.end() || (node.key == "phonglab" && !is_typed());
    }

    template <class Item>
    void read_list(const Node& node, std::vector<Item>& list,
                   void (SceneReader::*read_item)(const Node&, Item&)) {
        if (!is_typed() || !node.json.is_object()) {
            list.clear();
            for (const Node& item : items(node)) (this->*read_item)(item, list.emplace_back());
            return;
        }
        for (const Node& item : members(node)) {
            if (item.key == std::to_string(list.size())) list.emplace_back();
            bool found = item.key == "*";
            for (std::size_t i = 0; i < list.size(); ++i) {
                if (item.key != "*" && item.key != std::to_string(i)) continue;
                (this->*read_item)(item, list[i]);
                found = true;
            }
            if (!found)
                fail(item, fmt::format("there are {} {}, numbered from 0", list.size(), node.key));
        }
    }

    void read_camera(const Node& node, Scene& scene) {
        if (is_none(node)) return scene.camera.reset();
        Camera given;
        read(node, given);
        // Framed for a square, which fits any picture that is wider than it is high.
        if (!scene.camera) scene.camera = framing(scene_bounds(scene), 1, given.fov_y);
        read(node, *scene.camera, [](const Node&) { return true; });
    }

    std::string one_of(const Node& node, std::vector<std::string_view> names) {
        return std::get<std::string>(
            value(node, {.kind = Kind::choice, .choices = std::move(names)}, {}));
    }

    void read_shading(const Node& node, Shading& shading) {
        if (const std::optional<Node> mode = node.child("mode")) {
            std::vector<std::string_view> names(modes.size());
            std::ranges::transform(modes, names.begin(), &Mode::key);
            std::ranges::find(modes, one_of(*mode, names), &Mode::key)->apply(shading);
        }
        read(node, shading, [](const Node& member) { return member.key == "mode"; });
    }

    void read_light(const Node& node, Light& light) {
        if (!is_typed() && node.child("position") && !node.child("type")) {
            warn(node.path,
                 "it has a position and no \"type\", so it is directional and ignores it");
        }
        if (const std::optional<Node> color = node.child("color")) {
            light.diffuse = light.specular =
                std::get<Color>(value(*color, *find_parameter<Light>("diffuse"), light.diffuse));
        }
        read(node, light, [](const Node& member) { return member.key == "color"; });
    }

    // A file that describes fog or a ground means to have it, unless it says otherwise.
    void read_fog(const Node& node, Fog& fog) {
        if (is_none(node)) {
            fog = {};
            return;
        }
        if (!is_typed()) fog.mode = FogMode::linear;
        read(node, fog);
    }

    void read_ground(const Node& node, Ground& ground) {
        if (!node.json.is_object()) {
            ground.enabled = std::get<bool>(value(node, {.kind = Kind::flag}, {}));
            return;
        }
        if (!is_typed()) ground.enabled = true;
        read(node, ground);
    }

    void read_environment(const Node& node, Environment& environment) {
        read(node, environment, [&](const Node& member) {
            if (member.key != "faces") return false;
            environment.faces.clear();
            for (const Node& face : items(member)) {
                environment.faces.push_back(
                    std::get<Texture>(value(face, {.kind = Kind::texture}, Texture{})));
            }
            if (!environment.faces.empty() && environment.faces.size() != 6) {
                fail(member, "expected six images: +X, -X, +Y, -Y, +Z, -Z");
            }
            return true;
        });
    }

    void read_overrides(const Node& node, Overrides& overrides, const Material& base) {
        if (const std::optional<Node> preset = node.child("preset")) {
            std::vector<std::string_view> names;
            for (const auto& [name, values] : material_presets()) names.emplace_back(name);
            for (const auto& [key, value] : material_presets().at(one_of(*preset, names)))
                overrides[key] = value;
        }
        for (const Node& member : members(node)) {
            if (const Parameter<Material>* parameter = find_parameter<Material>(member.key)) {
                overrides[member.key] =
                    value(member, *parameter, parameter->get(overridden(base, overrides)));
            } else if (member.key != "preset") {
                unknown(member);
            }
        }
    }

    void read_named_overrides(const Node& node, Object& object) {
        const std::vector<Material>& materials = object.model->materials;
        for (const Node& member : members(node)) {
            const auto own = std::ranges::find(materials, member.key, &Material::name);
            if (own == materials.end()) {
                const std::string what =
                    fmt::format("the model has no material \"{}\"", excerpt(member.key));
                is_typed() ? fail(member, what) : warn(member.path, what);
            }
            read_overrides(member, object.materials[member.key],
                           overridden(own == materials.end() ? Material{} : *own, object.material));
        }
    }

    std::string model_name(const Node& node) {
        const std::string name = text(node);
        return is_primitive(name) ? name : utf8(file(node, name));
    }

    void read_model(const Node& node, Object& object) {
        ModelOptions options = object.model ? object.model->options : ModelOptions{};
        for (const Node& member : members(node)) read_key(member, options);
        const std::optional<Node> named = node.child("model");
        if (!named && !object.model) fail(node, "an object needs a \"model\"");
        if (!named && options == object.model->options) return;

        const std::string name =
            named ? model_name(*named) : object.model->primitive + utf8(object.model->file);
        std::shared_ptr<const Model>& model = models_[name];
        try {
            if (!model || model->options != options)
                model = load_model(path_from_utf8(name), options, listener());
        } catch (const Error& error) {
            if (error.cause() == Error::Cause::cancelled) throw;
            fail(named ? *named : node, error.what());
        }
        replace_model(object, model);
    }

    void read_object(const Node& node, Object& object) {
        read_model(node, object);
        read(node, object, [&](const Node& member) {
            const Material& first = object.model->materials.front();
            if (member.key == "material") {
                read_overrides(member, object.material, first);
            } else if (member.key == "materials") {
                read_named_overrides(member, object);
            } else if (member.key == "back_material" && is_none(member)) {
                object.back_material.reset();
            } else if (member.key == "back_material") {
                if (!object.back_material) object.back_material.emplace();
                read_overrides(member, *object.back_material, first);
            } else {
                return member.key == "model" || find_parameter<ModelOptions>(member.key);
            }
            return true;
        });
        if (!is_typed() && !node.child("up") && stands_by_rotate(object)) object.up = Axis::y;
    }

    ShaderStage read_stage(const Node& node) {
        if (is_none(node)) return {};
        ShaderStage stage;
        if (text_in(node.json)) {
            stage.file = anchored(file(node, text(node)));
            try {
                stage.source = read_text(stage.file);
            } catch (const Error& error) {
                fail(node, error.what());
            }
            return stage;
        }
        for (const Node& member : members(node)) {
            if (member.key == "source") {
                stage.source = text(member);
            } else if (member.key == "file") {
                stage.file = anchored(file(member, text(member)));
            } else {
                unknown(member);
            }
        }
        stage.edited = !stage.file.empty();
        return stage;
    }

    std::vector<ShaderStage> read_includes(const Node& node) {
        std::vector<ShaderStage> includes;
        for (const Node& item : items(node)) {
            includes.push_back(read_stage(item));
            if (includes.back().file.empty()) fail(item, "needs a \"file\"");
        }
        return includes;
    }

    void read_shader(const Node& node, Shader& shader) {
        const std::map<std::string_view, ShaderStage*> stages{{"vertex", &shader.vertex},
                                                              {"geometry", &shader.geometry},
                                                              {"fragment", &shader.fragment}};
        read(node, shader, [&](const Node& member) {
            if (member.key == "includes") {
                shader.includes = read_includes(member);
                return true;
            }
            if (stages.contains(member.key)) *stages.at(member.key) = read_stage(member);
            if (member.key == "bindings") {
                for (const Node& binding : members(member))
                    shader.bindings[binding.key] = text(binding);
                return true;
            }
            if (member.key != "uniforms") return stages.contains(member.key);
            for (const Node& uniform : members(member)) {
                std::vector<double>& numbers = shader.uniforms[uniform.key];
                if (uniform.json.is_number() || uniform.json.is_boolean()) {
                    numbers = {uniform.json.is_number() ? uniform.json.get<double>()
                                                        : double(uniform.json.get<bool>())};
                } else {
                    numbers =
                        std::get<std::vector<double>>(value(uniform, {.kind = Kind::curve}, {}));
                }
            }
            return true;
        });
    }

    void read_sweep(const Node& node, Sweep& sweep) {
        if (is_none(node)) {
            sweep = {};
            return;
        }
        for (const Node& member : members(node)) {
            if (member.key == "path") sweep.path = text(member);
            if (member.key != "path" && member.key != "values") unknown(member);
        }
        const std::optional<Node> values = node.child("values");
        if (!values) return;
        sweep.values.clear();
        if (is_typed() && values->json.is_string()) {
            const std::string list = text(*values);
            for (const std::string_view one : split(list, contains(list, ";") ? ';' : ','))
                sweep.values.emplace_back(trimmed(one));
            return;
        }
        for (const Node& item : items(*values)) {
            std::string one = text_in(item.json) ? text(item) : item.json.dump();
            if (takes_file(sweep.path) && !is_none(item) && !is_primitive(one))
                one = utf8(anchored(file(item, one)));
            sweep.values.push_back(one);
        }
    }

    void read_compare(const Node& node, Compare& compare) {
        read(node, compare, [&](const Node& member) {
            if (member.key != "columns" && member.key != "rows") return false;
            read_sweep(member, member.key == "rows" ? compare.rows : compare.columns);
            return true;
        });
    }

    std::map<std::string, std::shared_ptr<const Model>> models_;
};

// The keys along a path. The names of materials and uniforms may hold dots themselves.
std::vector<std::string> path_keys(std::string_view path) {
    const std::vector<std::string_view> words = split(path, '.');
    std::vector<std::string> keys{words.begin(), words.end()};
    const auto join = [&](std::ptrdiff_t from, std::ptrdiff_t to) {
        const std::string name =
            fmt::format("{}", fmt::join(keys.begin() + from, keys.begin() + to, "."));
        keys.insert(keys.erase(keys.begin() + from, keys.begin() + to), name);
    };
    if (keys.size() > 3 && (keys[1] == "uniforms" || keys[1] == "bindings"))
        join(2, std::ssize(keys));
    if (keys.size() > 5 && keys[2] == "materials") {
        const auto key = std::find_if(
            keys.begin() + 4, keys.end() - 1,
            [](const std::string& word) { return find_parameter<Material>(word) != nullptr; });
        join(3, key - keys.begin());
    }
    return keys;
}

}  // namespace

Scene parse_scene(const std::string& text, const fs::path& file, const Listener& listener,
                  const fs::path& examples) {
    JsonPlaces places;
    const Json json = parse_json(text, utf8(file), &places);
    SceneReader reader{file, std::move(places), listener, examples};
    const Node root{json};
    const std::optional<Node> version = root.child("phonglab");
    if (!version) reader.fail(root, "not a scene: it lacks the key \"phonglab\": 1");
    const double number =
        std::get<double>(reader.value(*version, {.kind = Kind::integer, .limits = {.min = 1}}, {}));
    if (number > scene_format_version) {
        reader.fail(
            *version,
            fmt::format("format version {} is newer than this program's {}; update phonglab",
                        number, scene_format_version));
    }
    Scene scene{.lights = default_lights()};
    reader.read_scene(root, scene);
    return scene;
}

bool is_scene_name(const fs::path& file) {
    return extension_of(file) == ".json";
}

Scene load_scene(const fs::path& file, const Listener& listener) {
    if (is_scene_name(file)) return parse_scene(read_text(file), file, listener);
    return {.lights = default_lights(), .objects = {{.model = load_model(file, {}, listener)}}};
}

void set_parameter(Scene& scene, std::string_view path, std::string_view value,
                   const Listener& listener) {
    const bool structured = value.starts_with('[') || value.starts_with('{');
    const bool is_text = path.ends_with(".name") || path.starts_with("lesson.") ||
                         (takes_file(path) && value.starts_with('['));
    Json change = structured && !is_text ? parse_json(std::string{value}, path) : Json(value);
    const std::vector<std::string> keys = path_keys(path);
    if (keys.size() > 16) throw Error{excerpt(path) + ": no parameter has so long a path"};
    for (auto key = keys.rbegin(); key != keys.rend(); ++key)
        change = Json::object({{*key, change}});
    Scene changed = scene;
    SceneReader{{}, {}, listener}.read_scene({change}, changed);
    scene = std::move(changed);
}

bool takes_file(std::string_view path) {
    const std::string_view key = path.substr(path.rfind('.') + 1);
    if (path.starts_with("shader."))
        return key == "vertex" || key == "geometry" || key == "fragment";
    const Parameter<Material>* parameter = find_parameter<Material>(key);
    return (parameter && parameter->kind == Kind::texture) || key == "panorama" ||
           (key == "model" && path.starts_with("objects."));
}

}  // namespace phonglab
