#include "phonglab/render/pixel_reader.hpp"

#include "phonglab/render/pipeline.hpp"

namespace phonglab {

PixelReader::PixelReader(Pipeline& pipeline, const Stage& stage, glm::ivec2 size, glm::ivec2 pixel)
    : pipeline_{pipeline}, pixel_{pixel}, guard_{pipeline.device.gl} {
    block_.reserve(pipeline.device.gl, {2, 2}, 1, GL_RGBA32F);
    const Canvas canvas{block_.canvas().framebuffer, -(pixel / 2 * 2), size};
    pass_ = std::make_unique<const Pass>(pipeline.begin(stage, canvas));
}

PixelReader::~PixelReader() = default;

glm::vec4 PixelReader::drawn_by(const std::function<void()>& draw) {
    const Gl& gl = pipeline_.device.gl;
    clear_color(gl, Color{0}, 0);
    clear_depth(gl);
    draw();
    return block_.read_floats(gl, pixel_ % 2, {1, 1}).front();
}

Vec3 PixelReader::look_up(const Piece& piece, std::size_t first_index, Lookup wanted, Vec3 along) {
    const Program& program = pass_->device.programs.get({"surface.vert", "lookups.frag"},
                                                        variant_of(pass_->stage, piece));
    const auto found_on = [&](const Part& part) {
        return drawn_by([&] {
            pass_->prepare(program, piece);
            program.set({{"wanted", static_cast<int>(wanted)}, {"along", along}});
            pass_->device.draw_part(part);
        });
    };
    const glm::vec4 found = found_on({first_index, 3});
    // Right on an edge, the rasteriser may give the pixel to the next triangle.
    return Vec3{found.a != 0 ? found : found_on(piece.part)};
}

Color PixelReader::sky() {
    return Color{drawn_by([&] { draw_sky(*pass_); })};
}

}  // namespace phonglab
