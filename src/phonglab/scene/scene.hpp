// A scene is one plain value. docs/scene.md explains each member under the same name.
#pragma once

#include <optional>

#include "phonglab/scene/model.hpp"

namespace phonglab {

struct Camera {
    Vec3 eye{0, 1, 4};
    Vec3 target{0};
    Vec3 up{0, 1, 0};
    double fov_y = 45;

    bool operator==(const Camera&) const = default;
};

enum class LightType { directional, point, spot, area };
enum class Attach { world, camera, orbit };

struct Light {
    LightType type = LightType::directional;
    Vec3 position{0, 3, 0};
    Vec3 direction{0, -1, 0};  // the way the light travels
    Color ambient{0};
    Color diffuse{1};
    Color specular{1};
    Vec3 attenuation{1, 0, 0};
    double cutoff = 30;
    double exponent = 0;
    bool enabled = true;
    bool shadows = false;
    Attach attach = Attach::world;
    double orbit_speed = 30;

    double cutoff_y = 0;
    double roll = 0;
    std::vector<double> profile;
    Vec2 size{1};
    int grid = 5;

    bool operator==(const Light&) const = default;
};

struct Object {
    std::shared_ptr<const Model> model;
    Vec3 translate{0};
    Vec3 rotate{0};
    Vec3 scale{1};
    Axis up = model ? model->up : Axis::y;
    Overrides material;                          // for every material of the model
    std::map<std::string, Overrides> materials;  // for one, by its name; wins over `material`
    std::optional<Overrides> back_material;      // on top of both, for back faces
    bool visible = true;
    std::string name;

    bool operator==(const Object&) const = default;
};

enum class Interpolation { face, vertex, fragment };
enum class Reflection { phong, blinn_phong, lambert, cel, cook_torrance };
enum class Distribution { ggx, beckmann };
enum class ColorSpace { direct, srgb };

struct Shading {
    Interpolation interpolation = Interpolation::fragment;
    Reflection model = Reflection::phong;
    bool local_viewer = true;
    bool two_sided = true;
    bool separate_specular = true;
    ColorSpace color_space = ColorSpace::direct;
    bool normal_matrix = true;
    bool fresnel = false;
    Distribution distribution = Distribution::ggx;
    int bands = 3;
    double outline = 2;

    bool operator==(const Shading&) const = default;
};

enum class FogMode { off, linear, exp, exp2 };

struct Fog {
    FogMode mode = FogMode::off;
    Color color{0.5};
    double start = 0;
    double end = 10;
    double density = 0.1;

    bool operator==(const Fog&) const = default;
};

struct Ground {
    bool enabled = false;
    Color color{0.6};
    double reflectivity = 0;
    double size = 3;
    double drop = 0;

    bool operator==(const Ground&) const = default;
};

struct Environment {
    bool visible = false;
    double strength = 1;
    double rotate = 0;
    Texture panorama;            // without this or the faces, a generated sky
    std::vector<Texture> faces;  // none, or six: +X, -X, +Y, -Y, +Z, -Z

    bool operator==(const Environment&) const = default;
};

enum class Show { all, emissive, ambient, diffuse, specular, normals, n_dot_l, uvs };
enum class Lines { off, overlay, wireframe, hidden_line };

// Ways to take the picture apart.
struct View {
    Show show = Show::all;
    int light = -1;  // this light alone; -1 is all of them
    Lines lines = Lines::off;
    bool normal_arrows = false;

    bool operator==(const View&) const = default;
};

struct ShaderStage {
    std::string source;
    std::filesystem::path file;  // empty while the text lives in the scene alone
    bool edited = false;         // the text is ahead of the file

    bool operator==(const ShaderStage&) const = default;
};

// A user's own shaders. They are in use when the vertex and fragment stages both have text.
struct Shader {
    ShaderStage vertex;
    ShaderStage geometry;
    ShaderStage fragment;
    bool enabled = true;
    int particles = 0;  // above zero, it draws that many glowing points and not the objects
    std::map<std::string, std::vector<double>> uniforms;
    std::string watch;  // an expression to draw in place of the fragment shader's colour
    int watch_line = 1;
    std::map<std::string, std::string> bindings;  // by input: a role in place of the one found
    std::vector<ShaderStage> includes;  // files that the stages include, as the editor has them

    bool operator==(const Shader&) const = default;
};

// Values for one parameter, named and written as for `--set`.
struct Sweep {
    std::string path;
    std::vector<std::string> values;

    bool operator==(const Sweep&) const = default;
};

enum class Layout { off, split, grid, difference };

// Several versions of the scene in one picture. The phonglab program draws these; a Renderer
// alone draws the scene itself.
struct Compare {
    Layout layout = Layout::off;
    Sweep columns{"shading.mode", {"gouraud", "phong"}};
    Sweep rows;
    double split = 0.5;
    double gain = 4;

    bool operator==(const Compare&) const = default;
};

// What the window shows when a lesson opens. `any` leaves it as it is.
enum class LessonPanel {
    any,
    material,
    lights,
    objects,
    camera,
    scene,
    view,
    inputs,
    check,
    debugger
};
enum class LessonDrawer { any, closed, probe, lobe, powers, falloff, line, shader };

struct Lesson {
    std::string title;
    std::string text;
    std::string exercise;
    LessonPanel panel = LessonPanel::any;
    LessonDrawer drawer = LessonDrawer::any;
    std::string controls;  // to point out, as "Material/Kd; Scene/Atmosphere/Colour"
    int object = 0;        // these three are selected
    std::string material;
    int light = 0;
    std::string hint;
    std::string solved;  // with this, the shader is one to repair; it is shown once that is done

    bool operator==(const Lesson&) const = default;
};

struct Scene {
    std::optional<Camera> camera;  // without one, the objects are framed
    Color background{0.1, 0.1, 0.12};
    Shading shading;
    Color ambient{0.2};
    std::vector<Light> lights;
    std::vector<Object> objects;
    double time = 0;  // seconds; moves orbiting lights and animated shaders
    Fog fog;
    Ground ground;
    Environment environment;
    View view;
    Shader shader;
    Compare compare;
    Lesson lesson;

    bool operator==(const Scene&) const = default;
};

// A key light and a fill light that suit a model of any size.
std::vector<Light> default_lights();

// The box around the visible objects.
Bounds scene_bounds(const Scene& scene);

// A camera in front of the box, a little right and above, that sees all of it.
Camera framing(const Bounds& bounds, double aspect, double fov_y = 45);

}  // namespace phonglab
