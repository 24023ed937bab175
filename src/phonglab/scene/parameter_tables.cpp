#include <algorithm>

#include "phonglab/scene/parameter.hpp"

namespace phonglab {
namespace {

constexpr Range any;
constexpr Range positive{.min = 0};
constexpr Range zero_to_one{0, 1};
constexpr bool logarithmic = true;

template <class Owner, class Field>
Owner owner_of(Field Owner::*);

template <auto member>
using OwnerOf = decltype(owner_of(member));

// Ties a description to a member. Enums travel as their names and integers as doubles.
template <auto member, class Owner = OwnerOf<member>>
Parameter<Owner> field(Description description, bool (*relevant)(const Owner&) = nullptr) {
    using Field = std::remove_cvref_t<decltype(std::declval<Owner>().*member)>;
    const auto read = [](const Owner& owner, [[maybe_unused]] const Description& about) -> Value {
        if constexpr (std::is_enum_v<Field>) {
            return std::string{about.choices.at(static_cast<std::size_t>(owner.*member))};
        } else if constexpr (std::is_same_v<Field, int>) {
            return static_cast<double>(owner.*member);
        } else {
            return owner.*member;
        }
    };
    const auto write = [](Owner& owner, const Value& value,
                          [[maybe_unused]] const Description& about) {
        if constexpr (std::is_enum_v<Field>) {
            const auto chosen = std::ranges::find(about.choices, std::get<std::string>(value));
            owner.*member = static_cast<Field>(chosen - about.choices.begin());
        } else if constexpr (std::is_same_v<Field, int>) {
            owner.*member = static_cast<int>(std::get<double>(value));
        } else {
            owner.*member = std::get<Field>(value);
        }
    };
    return {std::move(description), read, write, relevant};
}

Description choice(std::string_view key, std::string_view label, std::string_view meaning,
                   std::vector<std::string_view> choices) {
    return {.key = key,
            .label = label,
            .meaning = meaning,
            .kind = Kind::choice,
            .choices = std::move(choices)};
}

// A parameter that matters only while `member` has one of these values.
template <auto member, auto... values>
bool when(const OwnerOf<member>& owner) {
    return ((owner.*member == values) || ...);
}

constexpr auto is_microfacet = when<&Shading::model, Reflection::cook_torrance>;
constexpr auto is_cel = when<&Shading::model, Reflection::cel>;
constexpr auto is_placed = when<&Light::type, LightType::point, LightType::spot, LightType::area>;
constexpr auto is_spot = when<&Light::type, LightType::spot>;
constexpr auto is_area = when<&Light::type, LightType::area>;
constexpr auto can_roll = when<&Light::type, LightType::spot, LightType::area>;
constexpr auto takes_profile = when<&Light::type, LightType::point, LightType::spot>;
constexpr auto is_orbiting = when<&Light::attach, Attach::orbit>;
constexpr auto is_foggy = when<&Fog::mode, FogMode::linear, FogMode::exp, FogMode::exp2>;
constexpr auto is_linear = when<&Fog::mode, FogMode::linear>;
constexpr auto is_exponential = when<&Fog::mode, FogMode::exp, FogMode::exp2>;
constexpr auto is_split = when<&Compare::layout, Layout::split>;
constexpr auto is_difference = when<&Compare::layout, Layout::difference>;

bool wraps_automatically(const Texture& texture) {
    return texture.wrap_u == Wrap::automatic || texture.wrap_v == Wrap::automatic;
}

bool is_aimed(const Light& light) {
    return light.type != LightType::point || !light.profile.empty();
}

}  // namespace

// A table reads best one row to an entry: key, label, meaning, kind, limits, slider.
// clang-format off

template <>
const Table<Scene>& parameters<Scene>() {
    static const Table<Scene> table{
        field<&Scene::background>({"background", "Background",
            "The colour behind everything.", Kind::color, positive}),
        field<&Scene::ambient>({"ambient", "Ambient light",
            "Light that reaches every surface from all sides alike.", Kind::color, positive}),
        field<&Scene::time>({"time", "Time",
            "Seconds; it moves orbiting lights and animated shaders.", Kind::number}),
    };
    return table;
}

template <>
const Table<Camera>& parameters<Camera>() {
    static const Table<Camera> table{
        field<&Camera::eye>({"eye", "Eye",
            "Where the camera stands.", Kind::vector}),
        field<&Camera::target>({"target", "Target",
            "The point it looks at and orbits.", Kind::vector}),
        field<&Camera::up>({"up", "Up",
            "The direction that points up in the picture.", Kind::vector}),
        field<&Camera::fov_y>({"fov_y", "Field of view",
            "The angle from the bottom of the picture to its top.",
            Kind::number, {0.01, 179}, {5, 120}}),
    };
    return table;
}

template <>
const Table<Shading>& parameters<Shading>() {
    static const Table<Shading> table{
        field<&Shading::interpolation>(choice("interpolation", "Lit at each",
            "Where the equation is worked out: once a face, at each vertex, or at each pixel "
            "(fragment).", {"face", "vertex", "fragment"})),
        field<&Shading::model>(choice("model", "Model",
            "How a surface reflects light.",
            {"phong", "blinn-phong", "lambert", "cel", "cook-torrance"})),
        field<&Shading::distribution>(choice("distribution", "Microfacets",
            "How the tiny mirrors of the surface are tilted; GGX has the longer tail.",
            {"ggx", "beckmann"}), is_microfacet),
        field<&Shading::bands>({"bands", "Bands",
            "The number of steps in diffuse light.", Kind::integer, {1, 64}, {1, 8}}, is_cel),
        field<&Shading::outline>({"outline", "Outline",
            "The width of the ink line, in pixels.", Kind::number, {0, 32}, {0, 6}}, is_cel),
        field<&Shading::color_space>(choice("color_space", "Colour space",
            "direct writes the sum as it is, like the lectures; srgb lights in linear and encodes"
            " the result.", {"direct", "srgb"})),
        field<&Shading::local_viewer>({"local_viewer", "Local viewer",
            "v points at the eye. Off, it is the same everywhere, as if the eye were far away.",
            Kind::flag}),
        field<&Shading::two_sided>({"two_sided", "Two-sided",
            "Back faces are lit with -n and may have a material of their own.", Kind::flag}),
        field<&Shading::separate_specular>({"separate_specular", "Separate specular",
            "The highlight is added after the texture. Off, the texture darkens it too.",
            Kind::flag}),
        field<&Shading::normal_matrix>({"normal_matrix", "Normal matrix",
            "Normals go by the inverse transpose. Off, by the model matrix: wrong under uneven "
            "scale.", Kind::flag}),
        field<&Shading::fresnel>({"fresnel", "Fresnel",
            "Highlights and mirrors grow stronger and whiter at grazing angles.", Kind::flag}),
    };
    return table;
}

template <>
const Table<Light>& parameters<Light>() {
    static const Table<Light> table{
        field<&Light::type>(choice("type", "Type",
            "Parallel rays, a bulb, a cone or a glowing rectangle.",
            {"directional", "point", "spot", "area"})),
        field<&Light::enabled>({"enabled", "On",
            "A light that is off keeps its settings.", Kind::flag}),
        field<&Light::position>({"position", "Position",
            "Where the light is.", Kind::vector}, is_placed),
        field<&Light::direction>({"direction", "Direction",
            "The way the light travels; l in the equation is its opposite.",
            Kind::direction}, is_aimed),
        field<&Light::diffuse>({"diffuse", "Diffuse",
            "Ld, the colour that matt surfaces scatter.", Kind::color, positive}),
        field<&Light::specular>({"specular", "Specular",
            "Ls, the colour of its highlights.", Kind::color, positive}),
        field<&Light::ambient>({"ambient", "Ambient",
            "La, what it adds whichever way a surface faces.", Kind::color, positive}),
        field<&Light::attenuation>({"attenuation", "Attenuation",
            "kc, kl, kq: the light is divided by kc + kl*d + kq*d^2 at distance d.",
            Kind::vector, positive}, is_placed),
        field<&Light::cutoff>({"cutoff", "Cutoff",
            "Half the angle of the cone.", Kind::number, {0, 180}, {0, 90}}, is_spot),
        field<&Light::exponent>({"exponent", "Exponent",
            "Inside the cone the light fades as cos(angle)^exponent.",
            Kind::number, positive, {0, 128}, logarithmic}, is_spot),
        field<&Light::cutoff_y>({"cutoff_y", "Cutoff up",
            "Above 0, the half angle up and down, which makes the cone elliptical.",
            Kind::number, {0, 180}, {0, 90}}, is_spot),
        field<&Light::size>({"size", "Size",
            "The width and height of the rectangle.", Kind::pair, positive}, is_area),
        field<&Light::grid>({"grid", "Grid",
            "The rectangle is summed as grid x grid small lights.",
            Kind::integer, {1, 32}, {1, 12}}, is_area),
        field<&Light::roll>({"roll", "Roll",
            "Turns the ellipse or rectangle about the direction.",
            Kind::number, any, {-180, 180}}, can_roll),
        field<&Light::profile>({"profile", "Profile",
            "Strength at even steps from 0 to 180 degrees off the direction; empty is 1 all "
            "round.", Kind::curve, positive}, takes_profile),
        field<&Light::shadows>({"shadows", "Shadows",
            "Objects block its diffuse and specular light.", Kind::flag}),
        field<&Light::attach>(choice("attach", "Attached to",
            "It stays in the world, rides with the camera (in camera space), or orbits the "
            "objects.", {"world", "camera", "orbit"})),
        field<&Light::orbit_speed>({"orbit_speed", "Orbit speed",
            "Degrees a second about the upright axis.",
            Kind::number, any, {-180, 180}}, is_orbiting),
    };
    return table;
}

template <>
const Table<Object>& parameters<Object>() {
    static const Table<Object> table{
        field<&Object::name>({"name", "Name",
            "What the panel calls it.", Kind::text}),
        field<&Object::visible>({"visible", "Visible",
            "A hidden object is not drawn and casts no shadow.", Kind::flag}),
        field<&Object::translate>({"translate", "Translate",
            "Moves it, after scaling and turning.", Kind::vector}),
        field<&Object::rotate>({"rotate", "Rotate",
            "Degrees about X, then Y, then Z.", Kind::vector}),
        field<&Object::scale>({"scale", "Scale",
            "Stretches it along each axis; a negative factor mirrors it.", Kind::scale}),
        field<&Object::up>(choice("up", "Up axis",
            "The model's own up, which is turned to +Y first.", {"y", "z", "x", "-y", "-z", "-x"})),
    };
    return table;
}

template <>
const Table<ModelOptions>& parameters<ModelOptions>() {
    static const Table<ModelOptions> table{
        field<&ModelOptions::tessellation>({"tessellation", "Tessellation",
            "Segments around a primitive; a sphere gets about the square of this in triangles.",
            Kind::integer, {1, 2048}, {3, 256}, logarithmic}),
        field<&ModelOptions::node_transforms>({"node_transforms", "Node transforms",
            "Places each mesh as the file's nodes say. Course engines often ignore them.",
            Kind::flag}),
        field<&ModelOptions::file_normals>({"file_normals", "File's normals",
            "Uses the file's normals and smoothing groups. Off, all are averaged by the crease "
            "angle.", Kind::flag}),
        field<&ModelOptions::crease_angle>({"crease_angle", "Crease angle",
            "Where normals are averaged, faces that meet more sharply than this keep a hard edge.",
            Kind::number, {0, 180}, {0, 180}}),
    };
    return table;
}

template <>
const Table<Material>& parameters<Material>() {
    static const Table<Material> table{
        field<&Material::color>({"color", "Colour",
            "Cd, which multiplies the ambient and diffuse terms.", Kind::color, positive}),
        field<&Material::ka>({"ka", "Ka",
            "How much ambient light the surface returns.",
            Kind::coefficient, positive, zero_to_one}),
        field<&Material::kd>({"kd", "Kd",
            "How much light it scatters in all directions alike.",
            Kind::coefficient, positive, zero_to_one}),
        field<&Material::ks>({"ks", "Ks",
            "How strong its highlights are.", Kind::coefficient, positive, zero_to_one}),
        field<&Material::shininess>({"shininess", "Shininess",
            "The highlight's exponent: higher is smaller and sharper.",
            Kind::number, positive, {1, 512}, logarithmic}),
        field<&Material::ke>({"ke", "Ke",
            "Light that it gives off by itself; it lights nothing else.",
            Kind::coefficient, positive, zero_to_one}),
        field<&Material::texture>({"texture", "Texture",
            "T, an image that multiplies the ambient and diffuse terms.", Kind::texture}),
        field<&Material::opacity>({"opacity", "Opacity",
            "1 hides what is behind; 0 is invisible.", Kind::number, zero_to_one, zero_to_one}),
        field<&Material::unlit>({"unlit", "Unlit",
            "Ignores the lights and shows colour * Kd * texture.", Kind::flag}),
        field<&Material::specular_map>({"specular_map", "Specular map",
            "An image that multiplies the highlights.", Kind::texture}),
        field<&Material::emissive_map>({"emissive_map", "Emissive map",
            "An image that multiplies Ke.", Kind::texture}),
        field<&Material::opacity_map>({"opacity_map", "Opacity map",
            "Multiplies opacity by its alpha, or by its red if it has no alpha.", Kind::texture}),
        field<&Material::alpha_cutoff>({"alpha_cutoff", "Alpha cutoff",
            "Above 0, the opacity map cuts holes where it is below this, and is solid elsewhere.",
            Kind::number, zero_to_one, zero_to_one}),
        field<&Material::normal_map>({"normal_map", "Normal map",
            "Tangent-space normals, green up. Needs lighting at each fragment.", Kind::texture}),
        field<&Material::height_map>({"height_map", "Height map",
            "Tilts the normal by its slopes; white is high. Needs lighting at each fragment.",
            Kind::texture}),
        field<&Material::bump>({"bump", "Bump",
            "How strongly the normal or height map tilts the normal.", Kind::number, any, {0, 4}}),
        field<&Material::parallax>({"parallax", "Parallax",
            "How deep black lies in the height map, as a fraction of one tile.",
            Kind::number, zero_to_one, {0, 0.15}}),
        field<&Material::roughness>({"roughness", "Roughness",
            "Widens the Cook-Torrance highlight and blurs what a mirror or glass shows.",
            Kind::number, zero_to_one, zero_to_one}),
        field<&Material::metalness>({"metalness", "Metalness",
            "Cook-Torrance: a metal has no diffuse term and tints its highlight.",
            Kind::number, zero_to_one, zero_to_one}),
        field<&Material::reflectivity>({"reflectivity", "Mirror",
            "How much of the environment it mirrors.",
            Kind::coefficient, zero_to_one, zero_to_one}),
        field<&Material::transmission>({"transmission", "Glass",
            "How much of it is clear, bending the environment by Snell's law.",
            Kind::number, zero_to_one, zero_to_one}),
        field<&Material::ior>({"ior", "Index inside",
            "The index of refraction behind the front faces.", Kind::number, {0.1, 10}, {1, 3}}),
        field<&Material::outside_ior>({"outside_ior", "Index outside",
            "The index of refraction of what surrounds it.", Kind::number, {0.1, 10}, {1, 3}}),
        field<&Material::single_sided>({"single_sided", "Single-sided",
            "Its faces are not drawn from behind.", Kind::flag}),
        field<&Material::vertex_alpha>({"vertex_alpha", "Vertex alpha",
            "The alpha of the model's vertex colours multiplies the opacity map.", Kind::flag}),
    };
    return table;
}

template <>
const Table<Texture>& parameters<Texture>() {
    static const Table<Texture> table{
        field<&Texture::scale>({"scale", "Tiling",
            "How often the image repeats across the UV square.", Kind::pair}),
        field<&Texture::offset>({"offset", "Offset",
            "Slides the image along u and v.", Kind::pair}),
        field<&Texture::repeat>({"repeat", "Repeat",
            "Off, the edge pixels stretch beyond the image.", Kind::flag}, wraps_automatically),
        field<&Texture::wrap_u>(choice("wrap_u", "Wrap u",
            "What lies left and right of the image. Auto goes by Repeat.",
            {"auto", "repeat", "clamp", "mirror"})),
        field<&Texture::wrap_v>(choice("wrap_v", "Wrap v",
            "What lies above and below it. Auto goes by Repeat.",
            {"auto", "repeat", "clamp", "mirror"})),
        field<&Texture::nearest>({"nearest", "Nearest",
            "Shows the image's pixels as squares, and does not blend them.", Kind::flag}),
        field<&Texture::rotate>({"rotate", "Rotate",
            "Turns the UVs counter-clockwise by so many degrees, after tiling.",
            Kind::number, any, {-180, 180}}),
        field<&Texture::uv_set>({"uv_set", "UV set",
            "0 for the model's first UVs, and 1 for its second.",
            Kind::integer, zero_to_one, zero_to_one}),
    };
    return table;
}

template <>
const Table<Fog>& parameters<Fog>() {
    static const Table<Fog> table{
        field<&Fog::mode>(choice("mode", "Fog",
            "How the fog thickens with distance from the eye.", {"off", "linear", "exp", "exp2"})),
        field<&Fog::color>({"color", "Fog colour",
            "What distant surfaces fade to.", Kind::color, positive}, is_foggy),
        field<&Fog::start>({"start", "Start",
            "The distance where linear fog begins.", Kind::number}, is_linear),
        field<&Fog::end>({"end", "End",
            "The distance where it hides everything.", Kind::number}, is_linear),
        field<&Fog::density>({"density", "Density",
            "How fast exponential fog thickens, for each unit of distance.",
            Kind::number, positive}, is_exponential),
    };
    return table;
}

template <>
const Table<Ground>& parameters<Ground>() {
    static const Table<Ground> table{
        field<&Ground::enabled>({"enabled", "Ground",
            "A floor under the objects that receives their shadows.", Kind::flag}),
        field<&Ground::color>({"color", "Ground colour",
            "Its matt colour.", Kind::color, positive}),
        field<&Ground::reflectivity>({"reflectivity", "Mirror",
            "How much of the scene it reflects.", Kind::number, zero_to_one, zero_to_one}),
        field<&Ground::size>({"size", "Size",
            "Its radius, as a multiple of the scene's. It fades out toward the rim.",
            Kind::number, {0.1, 1000}, {1, 10}}),
        field<&Ground::drop>({"drop", "Drop",
            "How far it lies below the lowest object.", Kind::number, positive}),
    };
    return table;
}

template <>
const Table<Environment>& parameters<Environment>() {
    static const Table<Environment> table{
        field<&Environment::visible>({"visible", "Show behind",
            "Draws the environment in place of the background colour.", Kind::flag}),
        field<&Environment::panorama>({"panorama", "Panorama",
            "An equirectangular image, HDR or ordinary. Without one, a generated sky.",
            Kind::texture}),
        field<&Environment::strength>({"strength", "Strength",
            "Multiplies its brightness.", Kind::number, positive, {0, 4}}),
        field<&Environment::rotate>({"rotate", "Rotate",
            "Turns it about the upright axis.", Kind::number, any, {-180, 180}}),
    };
    return table;
}

template <>
const Table<View>& parameters<View>() {
    static const Table<View> table{
        field<&View::show>(choice("show", "Show",
            "The whole equation, one of its terms, or one of its inputs as a colour.",
            {"all", "emissive", "ambient", "diffuse", "specular", "normals", "n-dot-l", "uvs"})),
        field<&View::light>({"light", "Only light",
            "The number of the one light to keep, from 0; -1 keeps all.",
            Kind::integer, {-1, 1000}}),
        field<&View::lines>(choice("lines", "Edges",
            "Triangle edges over the surface, alone, or alone with the hidden ones removed.",
            {"off", "overlay", "wireframe", "hidden-line"})),
        field<&View::normal_arrows>({"normal_arrows", "Normal arrows",
            "Draws each vertex's normal, or each face's under flat shading.", Kind::flag}),
    };
    return table;
}

template <>
const Table<Shader>& parameters<Shader>() {
    static const Table<Shader> table{
        field<&Shader::enabled>({"enabled", "Use it",
            "Off, the built-in shaders draw and yours are kept.", Kind::flag}),
        field<&Shader::particles>({"particles", "Particles",
            "Above 0, your shaders draw this many glowing points, and not the objects.",
            Kind::integer, {0, 1000000}, {0, 5000}}),
        field<&Shader::watch>({"watch", "Watch",
            "A variable of the fragment shader to draw in place of its colour.", Kind::text}),
        field<&Shader::watch_line>({"watch_line", "At line",
            "The line after which the watched variable is read.", Kind::integer, {1, 1000000}}),
    };
    return table;
}

template <>
const Table<Compare>& parameters<Compare>() {
    static const Table<Compare> table{
        field<&Compare::layout>(choice("layout", "Compare",
            "Two values either side of a line, a grid of values, or the difference between two.",
            {"off", "split", "grid", "difference"})),
        field<&Compare::split>({"split", "Split",
            "Where the line stands, from the left.",
            Kind::number, zero_to_one, zero_to_one}, is_split),
        field<&Compare::gain>({"gain", "Gain",
            "Multiplies the difference so that small ones show.",
            Kind::number, {0, 255}, {1, 32}}, is_difference),
    };
    return table;
}

template <>
const Table<Lesson>& parameters<Lesson>() {
    static const Table<Lesson> table{
        field<&Lesson::title>({"title", "Title",
            "The heading of the note shown with the scene.", Kind::text}),
        field<&Lesson::text>({"text", "Text",
            "A few sentences on what to see.", Kind::text}),
        field<&Lesson::exercise>({"exercise", "Try",
            "Something to do next.", Kind::text}),
        field<&Lesson::panel>(choice("panel", "Panel",
            "The tab that is in front when the lesson opens.",
            {"any", "material", "lights", "objects", "camera", "scene", "view", "inputs", "check",
             "debugger"})),
        field<&Lesson::drawer>(choice("drawer", "Drawer",
            "What is open under the picture: nothing, the probe, one of the plots, or the editor.",
            {"any", "closed", "probe", "lobe", "powers", "falloff", "line", "shader"})),
        field<&Lesson::controls>({"controls", "Controls",
            "The controls to outline, each as tab/label or tab/section/label, with semicolons "
            "between.", Kind::text}),
        field<&Lesson::object>({"object", "Object",
            "The object that is selected, counted from 0.", Kind::integer, {0, 1000000}}),
        field<&Lesson::material>({"material", "Material",
            "The name of that object's material to select.", Kind::text}),
        field<&Lesson::light>({"light", "Light",
            "The light that is selected, counted from 0.", Kind::integer, {0, 1000000}}),
        field<&Lesson::hint>({"hint", "Hint",
            "Help that is shown only when it is asked for.", Kind::text}),
        field<&Lesson::solved>({"solved", "Solved",
            "Makes the scene's shader one to repair, and is shown once it is right.", Kind::text}),
    };
    return table;
}

// clang-format on

}  // namespace phonglab
