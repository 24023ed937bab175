#include "lab/inspect/debugger/layers.hpp"

#include "lab/inspect/debugger/geometry_stage.hpp"
#include "lab/inspect/rays.hpp"
#include "phonglab/scene/objects.hpp"

namespace phonglab::debug {
namespace {

constexpr std::size_t most_layers = 32;

Piece narrowed(Piece piece, std::size_t first, std::size_t count) {
    piece.part.first = first;
    piece.part.count = count;
    return piece;
}

// Halves the piece until one triangle is left that gives this depth. Of two equally near, the
// depth test keeps the earlier.
std::size_t triangle_at(FragmentReader& gpu, const Piece& piece, float depth) {
    std::size_t first = piece.part.first;
    for (std::size_t count = piece.part.count; count > 3;) {
        const std::size_t half = count / 6 * 3;
        const std::optional<Fragment> found = gpu.nearest_of(narrowed(piece, first, half));
        const bool in_first_half = found && found->depth <= depth;
        first += in_first_half ? 0 : half;
        count = in_first_half ? half : count - half;
    }
    return first;
}

bool is_see_through(const Stage& stage, const Piece& piece) {
    return piece.is_ground || (piece.blends() && !has_own_shader(stage, piece));
}

bool gpu_can_draw(const Shot& shot, const Piece& piece) {
    return !has_own_shader(shot.stage, piece) || shot.shader_problem().empty();
}

// The triangle that the pixel shows, without its facet.
std::optional<Layer> shown_by_gpu(Shot& shot) {
    std::optional<Layer> shown;
    shot.with_gpu([&](FragmentReader& gpu) {
        const auto try_piece = [&](const Piece& piece) {
            if (!gpu_can_draw(shot, piece)) return;
            const std::optional<Fragment> found = gpu.nearest_of(piece);
            if (!found || (shown && found->depth >= shown->depth)) return;
            if (is_see_through(shot.stage, piece) && found->color.a <= 0) return;
            shown = {.piece = &piece, .depth = found->depth, .drawn = found->color};
        };
        for (const Piece& piece : shot.stage.pieces) try_piece(piece);
        if (shot.stage.ground) try_piece(*shot.stage.ground);
        if (shown) shown->first = triangle_at(gpu, *shown->piece, static_cast<float>(shown->depth));
    });
    return shown;
}

// Runs a subject's stages up to the rasteriser.
class Primitives {
public:
    explicit Primitives(const Subject& subject)
        : subject_{subject}, machine_{subject.machine(glsl::Stage::vertex)} {
        if (subject.has_geometry_stage()) geometry_.emplace(subject);
    }

    // One for each facet that the vertices from `first` on give, whether it covers the pixel or
    // not.
    std::vector<Layer> layers_of(std::size_t first, std::size_t count) {
        const Shot& shot = *subject_.shot;
        const Piece* piece = subject_.piece->model ? subject_.piece : nullptr;
        const std::size_t takes = geometry_ ? geometry_->takes() : piece ? 3 : 1;
        std::vector<Layer> layers;
        for (std::size_t at = first; at + takes <= first + count; at += takes) {
            for (Facet& facet : facets_of(at, takes)) {
                const double depth = facet.at(shot.centre(), shot.size).coordinate.z;
                layers.push_back({piece, at, takes, std::move(facet), depth});
            }
        }
        return layers;
    }

    std::vector<Layer> covering(std::size_t first, std::size_t count) {
        constexpr std::size_t batch = 600;  // whole points, lines and triangles
        std::vector<Layer> found;
        for (std::size_t at = first; at < first + count && found.size() < most_found; at += batch)
            add_covering(at, std::min(batch, first + count - at), found);
        return found;
    }

private:
    static constexpr std::size_t most_found = 1000;

    // Asking the GPU is slow, so it is asked for many primitives at once, and then for halves.
    void add_covering(std::size_t first, std::size_t count, std::vector<Layer>& found) {
        const auto covers = [&](const Facet& facet) { return facet.covers(*subject_.shot); };
        if (const std::size_t takes = geometry_ ? geometry_->takes() : count; count >= 2 * takes) {
            if (std::ranges::none_of(geometry_->emitted_for(first, count), covers)) return;
            const std::size_t half = count / takes / 2 * takes;
            add_covering(first, half, found);
            return add_covering(first + half, count - half, found);
        }
        for (Layer& layer : layers_of(first, count)) {
            if (covers(layer.facet)) found.push_back(std::move(layer));
        }
    }

    ShadedVertex shaded(std::size_t index) {
        subject_.set_vertex(machine_, index);
        machine_.run();
        return outputs_of(machine_, subject_.program());
    }

    std::vector<Facet> facets_of(std::size_t first, std::size_t count) {
        if (geometry_) return geometry_->emitted_for(first, count);
        if (count == 1) return {facet_of_point(shaded(first), subject_.shot->size)};
        return {{{shaded(first), shaded(first + 1), shaded(first + 2)}}};
    }

    const Subject& subject_;
    glsl::Machine machine_;
    std::optional<GeometryStage> geometry_;
};

// On an edge the GPU may give the pixel to a triangle that misses it by a hair, so of a geometry
// stage's facets the best is the one that covers it, or else the one that it is least outside of.
Layer with_facet(const Layer& shown, const Subject& subject) {
    const Shot& shot = *subject.shot;
    std::vector<Layer> layers = Primitives{subject}.layers_of(shown.first, shown.count);
    if (layers.empty()) throw Error{"the geometry stage emits nothing when it is run again"};
    Layer best = *std::ranges::min_element(layers, {}, [&](const Layer& layer) {
        if (layer.facet.covers(shot)) return std::abs(layer.depth - shown.depth);
        const Vec3 weights = layer.facet.at(shot.centre(), shot.size).weights;
        return 1 + std::abs(std::min({weights.x, weights.y, weights.z}));
    });
    best.depth = shown.depth;
    best.drawn = shown.drawn;
    return best;
}

// The triangles on the pixel's ray that the GPU did not show: those before `shown`, which were
// discarded or wholly clear, and those behind it for as long as one can see through.
std::vector<Layer> on_the_ray(const std::shared_ptr<Shot>& shot, Subjects& subjects,
                              const std::optional<Layer>& shown, FragmentReader& gpu) {
    constexpr double same_depth = 1e-6;
    const Stage& stage = shot->stage;
    std::vector<Layer> layers;
    for (const Hit& hit :
         hits_along(stage, segment_through(stage.viewpoint, shot->centre(), shot->size))) {
        const Piece& piece = *hit.piece;
        if (shown && &piece == shown->piece && hit.first_index == shown->first) continue;
        const Subject subject = subjects.of_piece(shot, piece);
        const std::vector<Layer> found = Primitives{subject}.covering(hit.first_index, 3);
        if (found.empty()) continue;
        Layer layer = found.front();
        const bool is_behind = shown && layer.depth > shown->depth - same_depth;
        if (is_behind && !is_see_through(stage, *shown->piece)) break;
        if (is_behind && layer.depth < shown->depth + same_depth) continue;
        if (!gpu_can_draw(*shot, piece)) {
            layers.push_back(layer);
            break;
        }
        const std::optional<Fragment> drawn = gpu.nearest_of(narrowed(piece, layer.first, 3));
        if (drawn && piece.is_ground && drawn->color.a <= 0) continue;
        if (drawn) layer.drawn = drawn->color;
        layer.is_drawn = drawn && (is_behind || !is_see_through(stage, piece));
        layers.push_back(layer);
        if (layers.size() == most_layers || (drawn && !is_see_through(stage, piece))) break;
    }
    return layers;
}

std::vector<Layer> particles_at(const std::shared_ptr<Shot>& shot, Subjects& subjects) {
    const int count = has_shader(shot->scene) ? shot->scene.shader.particles : 0;
    if (count == 0) return {};
    const Subject subject = subjects.of_particles(shot);
    if (subject.has_geometry_stage() && shot->gl().is_es) return {};  // none are in the picture
    return Primitives{subject}.covering(0, static_cast<std::size_t>(count));
}

}  // namespace

std::vector<Layer> layers_at(const std::shared_ptr<Shot>& shot, Subjects& subjects) {
    std::vector<Layer> layers;
    std::vector<Layer> particles;
    shot->with_gpu([&](FragmentReader& gpu) {
        // A text that does not compile is an error wherever the pixel is.
        if (!shot->shader_problem().empty()) subjects.own_shader(*shot);
        const std::optional<Layer> shown = shown_by_gpu(*shot);
        layers = on_the_ray(shot, subjects, shown, gpu);
        if (shown) layers.push_back(with_facet(*shown, subjects.of_piece(shot, *shown->piece)));
        particles = particles_at(shot, subjects);
    });
    std::ranges::stable_sort(layers, {}, &Layer::depth);
    std::ranges::stable_sort(particles, {}, &Layer::depth);
    const auto solid = std::ranges::find_if(layers, [&](const Layer& layer) {
        return layer.is_drawn && !is_see_through(shot->stage, *layer.piece);
    });
    const double hidden_from = solid == layers.end() ? 1 : solid->depth;
    std::erase_if(particles, [&](const Layer& particle) { return particle.depth >= hidden_from; });
    particles.resize(std::min(particles.size(), most_layers));
    layers.insert(layers.begin(), particles.begin(), particles.end());
    return layers;
}

}  // namespace phonglab::debug
