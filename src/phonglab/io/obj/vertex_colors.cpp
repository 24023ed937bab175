#include "phonglab/io/obj/vertex_colors.hpp"

#include <algorithm>

#include "phonglab/scene/pixels.hpp"

namespace phonglab {
namespace {

const glm::vec3 uncolored{-1};

}  // namespace

void VertexColors::add(const ObjChunk& chunk, std::size_t start) {
    if (!chunk.colors.empty()) colors_.resize(start + chunk.colored.back() + 1, uncolored);
    for (std::size_t i = 0; i < chunk.colors.size(); ++i)
        colors_[start + chunk.colored[i]] = glm::max(chunk.colors[i], 0.0F);
    for (const ObjChunk::Paint& block : chunk.paint) {
        const std::size_t before = start + block.positions_before;
        if (paint_.empty() || paint_.back().positions_before != before) paint_.push_back({before});
        std::ranges::copy(block.colors, std::back_inserter(paint_.back().colors));
    }
}

// A block belongs to the vertices just before it, since an earlier object may have no paint. One
// that is too long for that was written ahead of its vertices.
void VertexColors::apply_paint() {
    std::size_t next = 0;
    for (const auto& [before, block] : paint_) {
        if (before > next + block.size()) next = before - block.size();
        for (const glm::vec3& color : block) {
            if (next < colors_.size()) colors_[next++] = color;
        }
    }
}

std::vector<glm::vec3> VertexColors::finish(std::size_t positions,
                                            std::vector<std::string>& guesses) {
    std::erase_if(paint_, [](const ObjChunk::Paint& block) { return block.colors.empty(); });
    if (colors_.empty() && paint_.empty()) return {};
    colors_.resize(positions, uncolored);
    glm::vec3 greatest{0};
    for (const glm::vec3& color : colors_) greatest = glm::max(greatest, color);
    if (looks_like_bytes(greatest)) {
        guesses.emplace_back("took vertex colours as 0 to 255");
        for (glm::vec3& color : colors_) color = color == uncolored ? color : color / 255.0F;
    }
    apply_paint();
    if (std::ranges::find(colors_, uncolored) != colors_.end())
        guesses.emplace_back("some vertices have no colour; made those white");
    std::ranges::replace(colors_, uncolored, glm::vec3{1});
    return std::move(colors_);
}

}  // namespace phonglab
