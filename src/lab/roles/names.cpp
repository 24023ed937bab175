#include "lab/roles/names.hpp"

#include <algorithm>

#include "phonglab/io/text.hpp"

namespace phonglab::roles {
namespace {

Binding matrix_suggested(const Name& name) {
    const bool inverse = name.has("inv");
    if (name.has("norm") || (inverse && name.has("transp")) ||
        name.has_word("n it nm mit mvit nmatrix nmat mvn"))
        return {.role = Role::normal_matrix};
    if (name.has("light shadow bone joint skin tex") || name.has_word("uv")) return {};
    const bool projection = name.has("proj persp clip ortho mvp pvm wvp pmv ndc screen") ||
                            name.has_word("p vp pv pmatrix");
    const bool view = name.has("view cam eye look mvp pvm wvp pmv mvmat") ||
                      name.has_word("v vp pv mv vm vmatrix");
    const bool from_world = name.has("worldto fromworld");
    const bool model = name.has("model obj local mvp pvm wvp pmv mvmat") ||
                       name.has_word("mv vm") || (name.has("world") && !from_world) ||
                       (!view && !projection && (name.has("transform") || name.has_word("m w")));
    Binding binding{.inverse = inverse};
    if (projection) {
        binding.role = model                ? Role::model_view_projection
                       : view || from_world ? Role::view_projection
                                            : Role::projection;
    } else if (view) {
        binding.role = model ? Role::model_view : Role::view;
    } else if (model) {
        binding.role = Role::model;
    }
    return binding;
}

Binding sampler_suggested(const Name& name) {
    if (name.has("shadow depth occlusion cookie lightmap") || name.has_word("ao ssao"))
        return {.role = Role::constant, .numbers = {1}};
    if (name.has("emis glow illum height displace parallax"))
        return {.role = Role::constant, .numbers = {0, 0, 0, 1}};
    if (name.has("norm bump nrm")) return {.role = Role::normal_map};
    if (name.has("spec gloss")) return {.role = Role::specular_map};
    if (name.has("amb")) return {.role = Role::ka};
    return {.role = name.has("diff albedo col base") ? Role::texture : Role::keep};
}

Role attribute_suggested(const Name& name) {
    if (name.has("bitan binorm")) return Role::bitangent;
    if (name.has("tangent") || name.has_word("tan tang")) return Role::tangent;
    if (name.has("norm nrm") || name.has_word("n nor vn")) return Role::normal;
    if (name.has("col")) return Role::vertex_color;
    if (name.has("tex uv") || name.has_word("st tc vt")) return Role::uv;
    if (name.has("offset instance weight bone joint")) return Role::keep;
    return name.has("pos vert point coord") ? Role::position : Role::keep;
}

bool names_a_light(const Name& name) {
    return (name.has("light sun lamp luz luce lumi licht spot torch source") &&
            !name.has("highlight lighting")) ||
           name.has_word("l");
}

Role light_suggested(const Name& name, bool is_vector) {
    if (name.has("amb")) return Role::light_ambient;
    if (name.has("diff")) return Role::light_diffuse;
    if (name.has("spec")) return Role::light_specular;
    if (name.has("col intens strength power bright rgb tint radiance energy") ||
        name.has_word("cor"))
        return Role::light_color;
    if (!is_vector) return Role::keep;
    if (name.has("half")) return Role::half_vector;
    if (name.has("pos loc")) return Role::light_position;
    return name.has("dir vec") ? Role::light_direction : Role::light_color;
}

// The letters of the lectures' equations. Some courses give a light's colours the material's.
Role symbol_suggested(const Name& name, bool of_light) {
    if (name.has_word("ka ma")) return of_light ? Role::light_ambient : Role::ka;
    if (name.has_word("kd md")) return of_light ? Role::light_diffuse : Role::kd;
    if (name.has_word("ks ms")) return of_light ? Role::light_specular : Role::ks;
    if (name.has_word("ke")) return Role::ke;
    if (name.has_word("la ia ca")) return Role::ambient;
    if (name.has_word("ld id")) return Role::light_diffuse;
    if (name.has_word("ls is")) return Role::light_specular;
    if (name.has_word("cl il ip li")) return Role::light_color;
    if (name.has_word("cd od")) return Role::diffuse_color;
    return Role::keep;
}

// `own` is a member's own name, and `whole` has its struct or block before it.
Role value_suggested(const Name& own, const Name& whole, bool is_vector) {
    if (own.has("shin gloss") || (!is_vector && own.has("expon") && !whole.has("spot")))
        return Role::shininess;
    const bool is_lights = is_vector && names_a_light(whole) && !whole.has("mat mtl surf");
    if (const Role symbol = symbol_suggested(own, is_lights); symbol != Role::keep) return symbol;
    if (own.has("emis emit glow")) return Role::ke;
    if (own.has("opacity alpha") && !is_vector) return Role::opacity;
    if (own.has("inner")) return Role::spot_inner_cutoff;
    const bool of_material = own.has("mat obj surf albedo base") ||
                             (!names_a_light(own) && whole.has("mat mtl surf product"));
    const bool of_light = !of_material && names_a_light(whole);
    if (is_vector && !names_a_light(own) && !own.has("col") &&
        (own.has("cam eye view observer") || (!of_light && whole.has("cam eye"))))
        return own.has("dir forward front vec") ? Role::camera_backward : Role::eye;
    if (of_light) return light_suggested(own, is_vector);
    const bool coefficient = own.has_word("k") || own.has("const coef factor reflect product");
    if (own.has("amb")) return coefficient || of_material ? Role::ka : Role::ambient;
    if (own.has("spec")) return Role::ks;
    if (own.has("diff"))
        return coefficient || of_material || !is_vector ? Role::kd : Role::diffuse_color;
    if (!is_vector) return Role::keep;
    if (own.has("half")) return Role::half_vector;
    if (own.has("col albedo tint base") || own.has_word("cor")) return Role::diffuse_color;
    return own.has("dir") ? Role::light_direction : Role::keep;
}

}  // namespace

Name::Name(std::string_view name) {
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

bool Name::has(std::string_view parts) const {
    while (!parts.empty()) {
        if (contains(joined_, take_word(parts))) return true;
    }
    return false;
}

bool Name::has_word(std::string_view words) const {
    while (!words.empty()) {
        std::string word = " " + std::string{take_word(words)} + " ";
        if (contains(words_, word)) return true;
        // `kD` and `k_d` are the word "kd".
        if (word.size() == 4 && contains(words_, word.insert(2, " "))) return true;
    }
    return false;
}

Binding suggested_by(std::string_view name, const glsl::Type& type, glsl::Storage storage) {
    const std::size_t dot = name.rfind('.');
    const Name own{name.substr(dot + 1)};
    // `M` and `uM` are the model's matrix by custom, and `m` or `m2` is any matrix.
    const std::string_view member = name.substr(dot + 1);
    const bool is_letter = member.find_first_not_of("0123456789_", 1) == std::string_view::npos;
    if (is_letter && (member.size() > 1 || lower(member) == member) &&
        storage == glsl::Storage::uniform)
        return {};
    if (type.columns > 1) return matrix_suggested(own);
    if (storage == glsl::Storage::attribute) return {.role = attribute_suggested(own)};
    const Name whole{dot == std::string_view::npos || dot == 0
                         ? name
                         : name.substr(name.rfind('.', dot - 1) + 1)};
    if (type.scalar == glsl::Scalar::sampler) return sampler_suggested(whole);
    return {.role = value_suggested(own, whole, type.rows >= 3)};
}

Space space_named(std::string_view name) {
    const Name parts{name.substr(name.rfind('.') + 1)};
    if (parts.has("world") || parts.has_word("ws wc w")) return Space::world;
    if (parts.has("object local model") || parts.has_word("os ms obj")) return Space::object;
    if (parts.has("viewspace eyespace cameraspace camspace") || parts.has_word("vs ec es"))
        return Space::view;
    return Space::unsaid;
}

bool names_a_rotation(std::string_view name) {
    const Name parts{name.substr(name.rfind('.') + 1)};
    return (parts.has("rotat") || parts.has_word("rot")) && !parts.has("scal");
}

bool names_a_translation(std::string_view name) {
    const Name parts{name.substr(name.rfind('.') + 1)};
    return parts.has("translat") && !parts.has("scal");
}

bool names_an_extra(std::string_view name) {
    const Name parts{name.substr(name.rfind('.') + 1)};
    return parts.has(
               "norm bump parallax emis shadow fog blinn gamma srgb hdr skin bone anim "
               "morph instanc debug wire unlit toon flat select highlight outline pick invert "
               "reverse flip disable reflect refract env sky clip mode type kind pass "
               "index show visual") ||
           parts.has_word("no off id idx cel ao");
}

Element element_of(std::string_view name) {
    const std::size_t open = name.find('[');
    const std::size_t close = name.find(']');
    if (open == std::string_view::npos || close == std::string_view::npos)
        return {std::string{name}};
    return {std::string{name.substr(0, open + 1)} + std::string{name.substr(close)},
            static_cast<int>(to_number(name.substr(open + 1, close - open - 1)).value_or(0))};
}

}  // namespace phonglab::roles
