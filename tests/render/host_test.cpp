// The renderer as a guest in someone else's context.
#include <glm/gtc/matrix_transform.hpp>

#include "phonglab/render/program_cache.hpp"
#include "support/drawing.hpp"

namespace phonglab {
namespace {

std::vector<GLint> gl_state(const Gl& gl) {
    std::vector<GLint> state;
    for (const GLenum name : {GL_BLEND,
                              GL_CULL_FACE,
                              GL_DEPTH_TEST,
                              GL_SCISSOR_TEST,
                              GL_STENCIL_TEST,
                              GL_RASTERIZER_DISCARD,
                              GL_DEPTH_FUNC,
                              GL_DEPTH_WRITEMASK,
                              GL_COLOR_WRITEMASK,
                              GL_FRONT_FACE,
                              GL_CULL_FACE_MODE,
                              GL_POLYGON_MODE,
                              GL_PROVOKING_VERTEX,
                              GL_VIEWPORT,
                              GL_SCISSOR_BOX,
                              GL_BLEND_SRC_RGB,
                              GL_BLEND_DST_ALPHA,
                              GL_BLEND_EQUATION_RGB,
                              GL_CURRENT_PROGRAM,
                              GL_VERTEX_ARRAY_BINDING,
                              GL_ARRAY_BUFFER_BINDING,
                              GL_ELEMENT_ARRAY_BUFFER_BINDING,
                              GL_PIXEL_UNPACK_BUFFER_BINDING,
                              GL_DRAW_FRAMEBUFFER_BINDING,
                              GL_READ_FRAMEBUFFER_BINDING,
                              GL_ACTIVE_TEXTURE,
                              GL_TEXTURE_BINDING_2D,
                              GL_SAMPLER_BINDING,
                              GL_UNPACK_ROW_LENGTH}) {
        state.resize(state.size() + 4);
        gl.GetIntegerv(name, &state[state.size() - 4]);
    }
    return state;
}

// Names are small numbers, so trying the first few thousand finds every live object.
int live_objects(const Gl& gl) {
    int count = 0;
    for (GLuint name = 1; name < 5000; ++name) {
        for (const auto is : {gl.IsBuffer, gl.IsTexture, gl.IsProgram, gl.IsShader,
                              gl.IsFramebuffer, gl.IsRenderbuffer, gl.IsVertexArray, gl.IsSampler})
            count += is(name);
    }
    return count;
}

}  // namespace

TEST_CASE("drawing works from any GL state and puts that state back") {
    Scene scene = load_scene(assets / "welcome.json");
    scene.objects[0].material["opacity"] = 0.6;
    scene.shading.interpolation = Interpolation::face;
    const Image expected = Studio{}.draw(scene);

    Studio studio;
    const Gl& gl = studio.gl;
    Target target;
    target.reserve(gl, {64, 64});
    const GlBuffer buffer{gl};
    const GlVertexArray array{gl};
    const GlTexture texture{gl};
    const GlSampler sampler{gl};
    gl.BindVertexArray(array);
    for (const GLenum binding : {GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER, GL_PIXEL_UNPACK_BUFFER})
        gl.BindBuffer(binding, buffer);
    for (const GLenum on :
         {GL_BLEND, GL_CULL_FACE, GL_SCISSOR_TEST, GL_STENCIL_TEST, GL_RASTERIZER_DISCARD})
        gl.Enable(on);
    bind_texture(gl, 4, texture, sampler);
    gl.DepthFunc(GL_NEVER);
    gl.DepthMask(GL_FALSE);
    gl.ColorMask(GL_FALSE, GL_TRUE, GL_FALSE, GL_TRUE);
    gl.CullFace(GL_FRONT_AND_BACK);
    gl.FrontFace(GL_CW);
    gl.ProvokingVertex(GL_FIRST_VERTEX_CONVENTION);
    gl.PolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    gl.BlendEquation(GL_MIN);
    gl.BlendFunc(GL_ZERO, GL_SRC_COLOR);
    gl.Viewport(1, 2, 3, 4);
    gl.Scissor(4, 3, 2, 1);
    gl.PixelStorei(GL_UNPACK_ROW_LENGTH, 7);

    const std::vector<GLint> before = gl_state(gl);
    studio.renderer.draw(scene, {.width = 64, .height = 64});
    CHECK(gl_state(gl) == before);
    CHECK(widest_gap(target.read(gl), expected) == 0);
}

TEST_CASE("a host's camera and depth buffer are used, with a mesh from memory") {
    Studio studio;
    Target target;
    target.reserve(studio.gl, {8, 8});
    const Mesh triangle{.positions = {{-9, -9, 0}, {9, -9, 0}, {0, 9, 0}}, .indices = {0, 1, 2}};
    const Scene scene{
        .ambient = Color{0},
        .lights = {{.direction = {0, 0, -1}}},
        .objects = {{.model = make_model(triangle, {{.kd = {0, 1, 0}, .ks = Color{0}}})}}};
    // The triangle lies at depth 0.5 in this box.
    const Frame frame{.width = 8,
                      .height = 8,
                      .view = glm::translate(glm::mat4{1}, {0, 0, -2}),
                      .projection = glm::ortho(-1.F, 1.F, -1.F, 1.F, 1.F, 3.F),
                      .clear = false};
    for (const float hosts_depth : {0.49F, 0.51F}) {
        target.canvas().bind(studio.gl);
        clear_color(studio.gl, {1, 0, 0});
        clear_depth(studio.gl, hosts_depth);
        studio.renderer.draw(scene, frame);
        CHECK(color_at(target.read(studio.gl), 4, 4) ==
              (hosts_depth < 0.5 ? Color{1, 0, 0} : Color{0, 1, 0}));
    }
    CHECK_THROWS_AS(make_model({.positions = {{0, 0, 0}}, .indices = {0, 1, 2}}), Error);
}

TEST_CASE("moving a slider compiles nothing") {
    Studio studio;
    Scene scene = load_scene("sphere");
    studio.draw(scene);
    scene.objects[0].material = {{"kd", 0.1}, {"ks", 0.0}, {"shininess", 3.0}, {"ke", 0.5}};
    scene.lights[0].direction.x = 5;
    studio.draw(scene);
    CHECK(Inspector{studio.renderer}.workload().programs_compiled == 1);
}

TEST_CASE("only the programs that were used last are kept") {
    Studio studio;
    const StateGuard guard{studio.gl};
    ProgramCache cache{studio.gl};
    const auto use = [&](int lights) { cache.get(lit_surface, {.point_count = lights}); };
    const int bound = ProgramCache::most_kept;
    for (int i = 1; i <= bound + 10; ++i) {
        cache.start_frame();
        use(1);
        cache.get(lit_surface, {.directional_count = i / 8, .spot_count = i % 8});
    }
    cache.start_frame();
    int programs = 0;
    for (GLuint name = 1; name < 1000; ++name) programs += studio.gl.IsProgram(name);
    CHECK(programs == bound);
    const std::size_t compiled = cache.compiled();
    use(1);
    CHECK(cache.compiled() == compiled);

    // A frame that needs more than the bound does not compile them again for the next.
    for (int frame = 0; frame < 2; ++frame, cache.start_frame()) {
        for (int i = 0; i < bound + 10; ++i) cache.get(inked_surface, {.point_count = i});
        use(2);
    }
    CHECK(cache.compiled() == compiled + 2);  // the inked ones all prune to one text
}

TEST_CASE("opening and closing a model 200 times leaves no GL object or model behind") {
    Studio studio;
    std::weak_ptr<const Model> last;
    const auto open_and_close = [&] {
        const Scene scene = load_scene(assets / "cottage/cottage.obj");
        last = scene.objects[0].model;
        studio.draw(scene, 8);
    };
    open_and_close();
    const int with_one_open = live_objects(studio.gl);
    for (int i = 0; i < 200; ++i) open_and_close();
    CHECK(last.expired());
    CHECK(live_objects(studio.gl) == with_one_open);
    studio.draw({}, 8);
    CHECK(live_objects(studio.gl) < with_one_open);
}

TEST_CASE("an image over the driver's limit is scaled down with a warning") {
    Studio studio;
    Scene scene = wall(R"("unlit": true, "kd": 1)");
    scene.objects[0].material["texture"] = Texture{std::make_shared<const Image>(
        filled_image(gl_integer(studio.gl, GL_MAX_TEXTURE_SIZE) + 1, 2, {0, 1, 0}))};
    CHECK(studio.centre(scene) == Color{0, 1, 0});
    CHECK_THAT(studio.renderer.take_warnings().at(0), ContainsSubstring("scaled down"));
}

}  // namespace phonglab
