#include "lab/inspect/debugger/shot.hpp"

#include <map>

#include "phonglab/scene/objects.hpp"

namespace phonglab::debug {

Shot::Shot(Renderer& renderer_, Scene scene_, glm::ivec2 size_, glm::ivec2 pixel_)
    : renderer{renderer_},
      scene{std::move(scene_)},
      stage{make_stage(scene, viewpoint_of(scene, double(size_.x) / size_.y))},
      size{size_},
      pixel{pixel_} {}

std::string Shot::shader_problem() const {
    const std::vector<ShaderProblem>& problems = Inspector{renderer}.shader_problems();
    const auto error = std::ranges::find(problems, false, &ShaderProblem::warning);
    return error == problems.end() || !has_shader(scene) ? "" : error->message;
}

void Shot::with_gpu(const std::function<void(FragmentReader&)>& work) {
    if (gpu_) return work(*gpu_);
    FragmentReader gpu = Inspector{renderer}.read_fragments(stage, size, pixel);
    const auto forget = [](FragmentReader** open) { *open = nullptr; };
    const std::unique_ptr<FragmentReader*, decltype(forget)> until_done{&(gpu_ = &gpu), forget};
    work(gpu);
}

Texels Shot::texture_on(TextureUnit unit, const Piece& piece) {
    Texels texels;
    with_gpu([&](FragmentReader& gpu) {
        gpu.bind_textures(piece);
        texels = layout_on(gl(), gpu.texels(), unit);
    });
    if (texels.sizes.empty()) return plain_texels({0, 0, 0, 1});

    constexpr int side = 32;
    using Tiles = std::map<std::array<int, 4>, std::vector<glm::vec4>>;
    texels.at = [this, unit, &piece, sizes = texels.sizes, tiles = Tiles{}](
                    int level, glm::ivec3 place) mutable -> glm::dvec4 {
        const glm::ivec2 corner = glm::ivec2{place} / side * side;
        const glm::ivec2 extent =
            glm::min(sizes.at(static_cast<std::size_t>(level)) - corner, side);
        std::vector<glm::vec4>& tile = tiles[{level, corner.x, corner.y, place.z}];
        if (tile.empty()) {
            with_gpu([&](FragmentReader& gpu) {
                gpu.bind_textures(piece);
                tile = gpu.texels().texels_on(unit, level, {corner, place.z}, extent);
            });
        }
        const int index = (place.y - corner.y) * extent.x + place.x - corner.x;
        return tile.at(static_cast<std::size_t>(index));
    };
    return texels;
}

}  // namespace phonglab::debug
