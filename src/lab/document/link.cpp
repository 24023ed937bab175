#include "lab/document/link.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "lab/document/shader_files.hpp"
#include "phonglab/error.hpp"
#include "phonglab/io/finder.hpp"
#include "phonglab/io/inputs.hpp"
#include "phonglab/io/json/scene_file.hpp"
#include "phonglab/io/system.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/scene/objects.hpp"

namespace phonglab {
namespace {

constexpr std::string_view lesson_prefix = "#lesson=";
constexpr std::string_view scene_prefix = "#scene=";

// Brackets too, which chat programs leave out of an address that ends in one.
std::string url_encoded(std::string_view text) {
    std::string encoded;
    for (const char c : text) {
        const bool is_plain = is_digit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') ||
                              contains("-_.", {&c, 1});
        encoded +=
            is_plain ? std::string{c} : fmt::format("%{:02X}", static_cast<unsigned char>(c));
    }
    return encoded;
}

// A form's encoding writes a space as "+", and leaves no colon bare. Elsewhere "+" is a plus.
std::string url_decoded(std::string_view text) {
    return percent_decoded(contains(text, ":") ? std::string{text} : replaced(text, "+", " "));
}

std::vector<fs::path> files_outside(const Scene& scene, const std::vector<fs::path>& folders) {
    std::vector<fs::path> outside;
    for (const fs::path& file : Inputs{scene}.all_files()) {
        const auto holds_it = [&](const fs::path& folder) { return lies_below(file, folder); };
        if (std::ranges::none_of(folders, holds_it)) outside.push_back(file);
    }
    return outside;
}

void leave_out_users_files(Scene& scene, const fs::path& examples) {
    const auto is_users = [&](const fs::path& file) {
        return !file.empty() && !lies_below(file, examples);
    };
    for (Object& object : scene.objects) {
        if (!is_users(object.model->file)) continue;
        const Bounds bounds = object_bounds(object);
        object = {.model = make_primitive("sphere"),
                  .translate = (bounds.min + bounds.max) / 2.0,
                  .scale = Vec3{glm::distance(bounds.min, bounds.max) / 3},
                  .material = object.material};
    }
    if (std::ranges::any_of(scene.environment.faces, is_users, &Texture::file))
        scene.environment.faces.clear();
    for_each_texture(scene, [&](Texture& texture) {
        if (is_users(texture.file)) texture = {};
    });
    if (!files_outside(scene, {examples}).empty()) scene.compare = {};
}

// The files keep their places relative to each other, so that includes find them.
Shader carried_as_text(Shader shader, const fs::path& examples) {
    std::vector<ShaderStage*> texts = texts_of(shader);
    std::erase_if(texts, [](const ShaderStage* text) { return text->file.empty(); });
    const auto is_example = [&](const ShaderStage* text) {
        return !text->edited && lies_below(text->file, examples);
    };
    if (std::ranges::all_of(texts, is_example)) return shader;
    fs::path shared = texts.front()->file.parent_path();
    for (const ShaderStage* text : texts) {
        while (shared.has_relative_path() && !lies_below(text->file, shared))
            shared = shared.parent_path();
    }
    for (ShaderStage* text : texts)
        *text = {text->source, examples / text->file.lexically_relative(shared), true};
    return shader;
}

void unpack_texts(Shader& shader, const fs::path& examples, const fs::path& folder) {
    for (ShaderStage* text : texts_of(shader)) {
        if (!text->edited || !lies_below(text->file, examples)) continue;
        const fs::path file = folder / resolved(text->file).lexically_relative(resolved(examples));
        std::error_code ignored;  // writing says why
        fs::create_directories(file.parent_path(), ignored);
        write_file(file, text->source);
        *text = {text->source, anchored(file)};
    }
    complete_stages(shader);
}

}  // namespace

Link link_to(Scene scene, const fs::path& examples) {
    const Shader shader = carried_as_text(std::exchange(scene.shader, {}), examples);
    std::vector<fs::path> left_out = files_outside(scene, {examples});
    std::erase_if(left_out, [](const fs::path& file) { return !is_file(file); });
    leave_out_users_files(scene, examples);
    scene.shader = shader;
    const std::string json = nlohmann::ordered_json::parse(scene_text(scene, examples)).dump();
    return {std::string{scene_prefix} + url_encoded(json), left_out};
}

std::string link_to_lesson(std::size_t number) {
    return fmt::format("{}{}", lesson_prefix, number);
}

std::optional<std::size_t> lesson_in_link(std::string_view fragment, std::size_t lessons) {
    if (!fragment.starts_with(lesson_prefix)) return {};
    const std::string_view text = fragment.substr(lesson_prefix.size());
    const double number = to_number(text).value_or(0);
    if (number < 1 || number > static_cast<double>(lessons) ||
        !std::ranges::all_of(text, is_digit)) {
        throw Error{fmt::format("the link: there is no lesson \"{}\"; they go from 1 to {}",
                                excerpt(url_decoded(text)), lessons)};
    }
    return static_cast<std::size_t>(number);
}

Scene scene_in_link(std::string_view fragment, const fs::path& examples, const fs::path& folder,
                    const Listener& listener) {
    if (!fragment.starts_with(scene_prefix)) {
        throw Error{fmt::format(R"(the link: expected {}N or {}JSON, but it ends in "{}")",
                                lesson_prefix, scene_prefix, excerpt(url_decoded(fragment)))};
    }
    const auto tidied = [&](std::string_view message) {
        return replaced(message, utf8(examples / ""), "");
    };
    const auto warn = [&](const std::string& warning) {
        if (listener.warn) listener.warn(tidied(warning));
    };
    const std::string json = url_decoded(fragment.substr(scene_prefix.size()));
    Scene scene;
    try {
        scene = parse_scene(json, examples / "the link", {warn, listener.progress});
        unpack_texts(scene.shader, examples, folder);
    } catch (const Error& error) {
        const bool is_cut_short = json.starts_with('{') && !trimmed(json).ends_with('}');
        throw Error{(is_cut_short ? "It seems to be cut short: ask for it again.\n" : "") +
                    tidied(error.what())};
    }
    const std::vector<fs::path> outside = files_outside(scene, {examples, folder});
    if (!outside.empty()) {
        throw Error{fmt::format(R"(the link: it names "{}", but may use only what it carries )"
                                "and phonglab's own examples",
                                excerpt(utf8(outside.front())))};
    }
    return scene;
}

}  // namespace phonglab
