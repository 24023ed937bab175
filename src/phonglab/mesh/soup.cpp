#include "phonglab/mesh/soup.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <numeric>

#include "phonglab/error.hpp"
#include "phonglab/mesh/back_to_back.hpp"
#include "phonglab/mesh/normals.hpp"
#include "phonglab/mesh/watertight.hpp"
#include "phonglab/scene/geometry.hpp"

namespace phonglab {
namespace {

std::size_t hash_of(glm::uvec3 key) {
    std::uint64_t hash = (key.x * 0x9E3779B97F4A7C15ULL ^ key.y) * 0xC2B2AE3D27D4EB4FULL;
    hash = ((hash >> 32U) ^ hash ^ key.z) * 0x9E3779B97F4A7C15ULL;
    return static_cast<std::size_t>(hash >> 32U);
}

// Numbers distinct keys in the order they come. One flat array, probed linearly.
class Numbering {
public:
    std::uint32_t number(glm::uvec3 key) {
        if (keys_.size() * 2 >= slots_.size()) reserve(keys_.size() * 2 + 8);
        std::uint32_t& slot = find(key);
        if (slot == no_index) {
            slot = static_cast<std::uint32_t>(keys_.size());
            keys_.push_back(key);
        }
        return slot;
    }

    void reserve(std::size_t count) {
        slots_.assign(std::bit_ceil(count * 2 + 1), no_index);
        for (std::uint32_t i = 0; i < keys_.size(); ++i) find(keys_[i]) = i;
    }

private:
    std::uint32_t& find(glm::uvec3 key) {
        const std::size_t mask = slots_.size() - 1;
        std::size_t at = hash_of(key) & mask;
        while (slots_[at] != no_index && keys_[slots_[at]] != key) at = (at + 1) & mask;
        return slots_[at];
    }

    std::vector<std::uint32_t> slots_;
    std::vector<glm::uvec3> keys_;
};

// Gives each distinct corner one vertex. Most positions have a single one, which a plain array
// finds without hashing; only corners on seams go through the table.
class Welder {
public:
    explicit Welder(std::size_t positions) : first_(positions, no_index) {
        vertices.reserve(positions);
    }

    std::uint32_t vertex(const Corner& corner) {
        std::uint32_t& first = first_[corner.position];
        if (first == no_index) first = add(corner);
        if (vertices[first] == corner) return first;
        const std::uint32_t seam = seams_.number({corner.position, corner.uv, corner.normal});
        if (seam == seam_vertices_.size()) seam_vertices_.push_back(add(corner));
        return seam_vertices_[seam];
    }

    std::vector<Corner> vertices;

private:
    std::uint32_t add(const Corner& corner) {
        vertices.push_back(corner);
        return static_cast<std::uint32_t>(vertices.size() - 1);
    }

    std::vector<std::uint32_t> first_;
    Numbering seams_;
    std::vector<std::uint32_t> seam_vertices_;
};

// Zero, unless the model is so far away that floats would round its detail off.
Vec3 origin_for(const Soup& soup) {
    Bounds used;
    for (const Triangle& triangle : soup.triangles) {
        for (const Corner& corner : triangle.corners) used.add(soup.positions[corner.position]);
    }
    return glm::length(used.centre()) > 16 * used.radius() ? used.centre() : Vec3{0};
}

std::size_t part_of(const Triangle& triangle) {
    return std::size_t{2} * triangle.material + (triangle.one_sided ? 1 : 0);
}

// Two parts for each material, of which the second is one-sided. Many stay empty.
std::vector<Part> parts_by_material(const std::vector<Triangle>& triangles) {
    std::vector<Part> parts;
    for (const Triangle& triangle : triangles) {
        if (part_of(triangle) >= parts.size()) parts.resize(part_of(triangle) + 1);
        parts[part_of(triangle)].count += 3;
    }
    for (std::size_t i = 0; i < parts.size(); ++i) {
        parts[i].material = i / 2;
        parts[i].one_sided = i % 2 == 1;
        if (i > 0) parts[i].first = parts[i - 1].first + parts[i - 1].count;
    }
    return parts;
}

Mesh weld(const Soup& soup, const std::vector<glm::vec3>& positions) {
    Mesh mesh;
    mesh.parts = parts_by_material(soup.triangles);
    mesh.indices.resize(soup.triangles.size() * 3);
    std::vector<Part> unfilled = mesh.parts;
    Welder welder{positions.size()};
    for (const Triangle& triangle : soup.triangles) {
        for (const Corner& corner : triangle.corners) {
            mesh.indices[unfilled[part_of(triangle)].first++] = welder.vertex(corner);
        }
    }
    std::erase_if(mesh.parts, [](const Part& part) { return part.count == 0; });

    const std::vector<Corner>& vertices = welder.vertices;
    const bool has_uvs = std::ranges::any_of(vertices, [](Corner c) { return c.uv != no_index; });
    mesh.positions.reserve(vertices.size());
    mesh.normals.reserve(vertices.size());
    for (const Corner& corner : vertices) {
        mesh.positions.push_back(positions[corner.position]);
        mesh.normals.push_back(soup.normals[corner.normal]);
        if (has_uvs) mesh.uvs.push_back(corner.uv == no_index ? glm::vec2{0} : soup.uvs[corner.uv]);
        if (!soup.colors.empty()) mesh.colors.push_back(soup.colors[corner.position]);
        if (!soup.alphas.empty()) mesh.alphas.push_back(soup.alphas[corner.position]);
        if (!soup.second_uvs.empty()) {
            mesh.second_uvs.push_back(corner.uv == no_index ? glm::vec2{0}
                                                            : soup.second_uvs[corner.uv]);
        }
    }
    return mesh;
}

void check_arrays(const Mesh& mesh, std::size_t materials) {
    const std::size_t count = mesh.positions.size();
    for (const std::size_t size : {mesh.normals.size(), mesh.uvs.size(), mesh.colors.size(),
                                   mesh.second_uvs.size(), mesh.alphas.size()}) {
        if (size != 0 && size != count) {
            throw Error{
                fmt::format("mesh: {} positions, but an attribute has {} values", count, size)};
        }
    }
    if (mesh.indices.size() % 3 != 0) throw Error{"mesh: the indices are not whole triangles"};
    for (const std::uint32_t index : mesh.indices) {
        if (index >= count)
            throw Error{fmt::format("mesh: index {} with {} positions", index, count)};
        if (!std::isfinite(glm::length(Vec3{mesh.positions[index]}))) {
            throw Error{fmt::format("mesh: position {} is not a number", index)};
        }
    }
    for (const Part& part : mesh.parts) {
        if (part.first > mesh.indices.size() || part.count > mesh.indices.size() - part.first ||
            part.first % 3 != 0 || part.count % 3 != 0 || part.material >= materials) {
            throw Error{"mesh: a part does not name whole triangles and a material"};
        }
    }
}

}  // namespace

std::vector<std::uint32_t> first_at_same_place(std::span<const glm::vec3> positions) {
    Numbering places;
    places.reserve(positions.size());
    std::vector<std::uint32_t> first_of_place;
    std::vector<std::uint32_t> firsts(positions.size());
    for (std::uint32_t i = 0; i < positions.size(); ++i) {
        // Adding zero turns -0 into +0, whose bits differ.
        const std::uint32_t place = places.number(glm::floatBitsToUint(positions[i] + 0.0F));
        if (place == first_of_place.size()) first_of_place.push_back(i);
        firsts[i] = first_of_place[place];
    }
    return firsts;
}

void measure(Model& model) {
    model.bounds = {};
    for (const glm::vec3& position : model.mesh.positions) {
        model.bounds.add(Vec3{position} + model.origin);
    }
    model.closed = is_watertight(model.mesh);
}

void build_mesh(Soup soup, Model& model, std::string_view name) {
    model.origin = origin_for(soup);
    std::vector<glm::vec3> positions(soup.positions.size());
    std::ranges::transform(soup.positions, positions.begin(),
                           [&](const Vec3& p) { return glm::vec3{p - model.origin}; });
    soup.positions = std::vector<Vec3>{};  // frees them

    for (const std::string& repair : complete_normals(soup, positions, model.options)) {
        model.warnings.push_back(fmt::format("{}: {}", name, repair));
    }
    model.mesh = weld(soup, positions);
    soup = {};
    measure(model);
    if (!model.closed) split_off_backed_triangles(model.mesh);  // a closed one shows no backs
}

std::shared_ptr<const Model> make_model(Mesh mesh, std::vector<Material> materials) {
    auto model = std::make_shared<Model>();
    model->materials = std::move(materials);
    if (model->materials.empty()) model->materials.emplace_back();
    if (mesh.parts.empty()) mesh.parts.push_back({.count = mesh.indices.size()});
    check_arrays(mesh, model->materials.size());

    Soup soup{.positions = {mesh.positions.begin(), mesh.positions.end()},
              .colors = std::move(mesh.colors),
              .uvs = std::move(mesh.uvs),
              .normals = std::move(mesh.normals),
              .second_uvs = std::move(mesh.second_uvs),
              .alphas = std::move(mesh.alphas)};
    if (!soup.second_uvs.empty()) soup.uvs.resize(soup.second_uvs.size(), glm::vec2{0});
    const auto corner = [&](std::size_t at) {
        const std::uint32_t i = mesh.indices[at];
        return Corner{i, soup.uvs.empty() ? no_index : i, soup.normals.empty() ? no_index : i};
    };
    for (const Part& part : mesh.parts) {
        for (std::size_t at = part.first; at < part.first + part.count; at += 3) {
            soup.triangles.push_back({{corner(at), corner(at + 1), corner(at + 2)},
                                      static_cast<std::uint32_t>(part.material),
                                      smooth_by_angle,
                                      part.one_sided});
        }
    }
    build_mesh(std::move(soup), *model, "mesh");
    return model;
}

}  // namespace phonglab
