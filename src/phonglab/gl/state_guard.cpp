#include "phonglab/gl/state_guard.hpp"

#include <array>

namespace phonglab {
namespace {

template <class T, class Getter>
std::array<T, 4> four(Getter get, GLenum name) {
    std::array<T, 4> values{};
    get(name, values.data());
    return values;
}

GLuint gl_name(const Gl& gl, GLenum what) {
    return static_cast<GLuint>(gl_integer(gl, what));
}

}  // namespace

StateGuard::StateGuard(const Gl& gl) : gl_{gl} {
    guard_switches();
    guard_values();
    guard_depth_mapping();
    guard_bindings();
    guard_textures();
    if (!gl.is_es) guard_what_es_lacks();
}

StateGuard::~StateGuard() {
    for (auto restore = restores_.rbegin(); restore != restores_.rend(); ++restore) (*restore)();
}

void StateGuard::guard_switch(GLenum capability, bool wanted) {
    restores_.emplace_back([this, capability, was = gl_.IsEnabled(capability) != 0] {
        set_enabled(gl_, capability, was);
    });
    set_enabled(gl_, capability, wanted);
}

void StateGuard::guard_enum(GLenum name, PFNGLDEPTHFUNCPROC set, GLenum wanted) {
    restores_.emplace_back([set, was = gl_name(gl_, name)] { set(was); });
    set(wanted);
}

void StateGuard::guard_pixel_store(GLenum name, GLint wanted) {
    restores_.emplace_back(
        [this, name, was = gl_integer(gl_, name)] { gl_.PixelStorei(name, was); });
    gl_.PixelStorei(name, wanted);
}

void StateGuard::guard_switches() {
    for (const GLenum capability : std::initializer_list<GLenum>{
             GL_BLEND, GL_CULL_FACE, GL_DEPTH_TEST, GL_DITHER, GL_POLYGON_OFFSET_FILL,
             GL_RASTERIZER_DISCARD, GL_SAMPLE_ALPHA_TO_COVERAGE, GL_SAMPLE_COVERAGE,
             GL_SCISSOR_TEST, GL_STENCIL_TEST}) {
        guard_switch(capability, false);
    }
}

void StateGuard::guard_what_es_lacks() {
    const Gl& gl = gl_;
    for (const GLenum capability : std::initializer_list<GLenum>{
             GL_COLOR_LOGIC_OP, GL_DEPTH_CLAMP, GL_FRAMEBUFFER_SRGB, GL_LINE_SMOOTH,
             GL_POLYGON_OFFSET_LINE, GL_POLYGON_SMOOTH, GL_PRIMITIVE_RESTART, GL_PROGRAM_POINT_SIZE,
             GL_SAMPLE_ALPHA_TO_ONE, GL_SAMPLE_MASK}) {
        guard_switch(capability, false);
    }
    for (GLenum plane = 0; plane < 8; ++plane) guard_switch(GL_CLIP_DISTANCE0 + plane, false);
    guard_switch(GL_MULTISAMPLE, true);
    guard_enum(GL_PROVOKING_VERTEX, gl.ProvokingVertex, GL_LAST_VERTEX_CONVENTION);
    guard_pixel_store(GL_PACK_SWAP_BYTES, 0);
    guard_pixel_store(GL_UNPACK_SWAP_BYTES, 0);

    GLint sample_mask = 0;
    gl.GetIntegeri_v(GL_SAMPLE_MASK_VALUE, 0, &sample_mask);
    restores_.emplace_back(
        [&gl, sample_mask, mode = four<GLint>(gl.GetIntegerv, GL_POLYGON_MODE)[0]] {
            gl.SampleMaski(0, static_cast<GLbitfield>(sample_mask));
            gl.PolygonMode(GL_FRONT_AND_BACK, static_cast<GLenum>(mode));
        });
    gl.PolygonMode(GL_FRONT_AND_BACK, GL_FILL);
}

void StateGuard::guard_values() {
    const Gl& gl = gl_;
    const auto floats = [&](GLenum name) { return four<GLfloat>(gl.GetFloatv, name); };
    const auto integers = [&](GLenum name) { return four<GLint>(gl.GetIntegerv, name); };
    guard_enum(GL_DEPTH_FUNC, gl.DepthFunc, GL_LESS);
    guard_enum(GL_FRONT_FACE, gl.FrontFace, GL_CCW);
    guard_enum(GL_CULL_FACE_MODE, gl.CullFace, GL_BACK);

    restores_.emplace_back([&gl, view = integers(GL_VIEWPORT), cut = integers(GL_SCISSOR_BOX),
                            width = floats(GL_LINE_WIDTH)[0],
                            factor = floats(GL_POLYGON_OFFSET_FACTOR)[0],
                            units = floats(GL_POLYGON_OFFSET_UNITS)[0]] {
        gl.Viewport(view[0], view[1], view[2], view[3]);
        gl.Scissor(cut[0], cut[1], cut[2], cut[3]);
        gl.LineWidth(width);
        gl.PolygonOffset(factor, units);
    });
    restores_.emplace_back(
        [&gl, share = floats(GL_SAMPLE_COVERAGE_VALUE)[0],
         others = four<GLboolean>(gl.GetBooleanv, GL_SAMPLE_COVERAGE_INVERT)[0]] {
            gl.SampleCoverage(share, others);
        });
    restores_.emplace_back([&gl, mask = four<GLboolean>(gl.GetBooleanv, GL_COLOR_WRITEMASK),
                            depth = four<GLboolean>(gl.GetBooleanv, GL_DEPTH_WRITEMASK)[0]] {
        gl.ColorMask(mask[0], mask[1], mask[2], mask[3]);
        gl.DepthMask(depth);
    });
    restores_.emplace_back(
        [&gl, source = gl_name(gl, GL_BLEND_SRC_RGB), target = gl_name(gl, GL_BLEND_DST_RGB),
         source_alpha = gl_name(gl, GL_BLEND_SRC_ALPHA),
         target_alpha = gl_name(gl, GL_BLEND_DST_ALPHA), sum = gl_name(gl, GL_BLEND_EQUATION_RGB),
         sum_alpha = gl_name(gl, GL_BLEND_EQUATION_ALPHA)] {
            gl.BlendFuncSeparate(source, target, source_alpha, target_alpha);
            gl.BlendEquationSeparate(sum, sum_alpha);
        });
    gl.LineWidth(1);
    gl.ColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    gl.DepthMask(GL_TRUE);
    gl.BlendEquation(GL_FUNC_ADD);
    gl.BlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
}

void StateGuard::guard_depth_mapping() {
    const Gl& gl = gl_;
    if (gl.is_es) {
        restores_.emplace_back([&gl, range = four<GLfloat>(gl.GetFloatv, GL_DEPTH_RANGE)] {
            gl.DepthRangef(range[0], range[1]);
        });
    } else {
        restores_.emplace_back([&gl, range = four<GLdouble>(gl.GetDoublev, GL_DEPTH_RANGE)] {
            gl.DepthRange(range[0], range[1]);
        });
    }
    set_depth_range(gl, 0, 1);
    if (!gl.ClipControl) return;
    restores_.emplace_back(
        [&gl, origin = gl_name(gl, gl_clip_origin), depth = gl_name(gl, gl_clip_depth_mode)] {
            gl.ClipControl(origin, depth);
        });
    gl.ClipControl(GL_LOWER_LEFT, gl_negative_one_to_one);
}

void StateGuard::guard_bindings() {
    const Gl& gl = gl_;
    restores_.emplace_back([&gl, program = gl_name(gl, GL_CURRENT_PROGRAM),
                            array = gl_name(gl, GL_VERTEX_ARRAY_BINDING),
                            draw = gl_name(gl, GL_DRAW_FRAMEBUFFER_BINDING),
                            read = gl_name(gl, GL_READ_FRAMEBUFFER_BINDING),
                            storage = gl_name(gl, GL_RENDERBUFFER_BINDING)] {
        // A program that the host deleted while it was in use went away when another took over.
        gl.UseProgram(gl.IsProgram(program) != 0 ? program : 0);
        gl.BindVertexArray(array);
        gl.BindFramebuffer(GL_DRAW_FRAMEBUFFER, draw);
        gl.BindFramebuffer(GL_READ_FRAMEBUFFER, read);
        gl.BindRenderbuffer(GL_RENDERBUFFER, storage);
    });
    const auto guard_buffer = [&](GLenum target, GLenum binding) {
        restores_.emplace_back(
            [&gl, target, was = gl_name(gl, binding)] { gl.BindBuffer(target, was); });
        gl.BindBuffer(target, 0);
    };
    guard_buffer(GL_ARRAY_BUFFER, GL_ARRAY_BUFFER_BINDING);
    guard_buffer(GL_PIXEL_PACK_BUFFER, GL_PIXEL_PACK_BUFFER_BINDING);
    guard_buffer(GL_PIXEL_UNPACK_BUFFER, GL_PIXEL_UNPACK_BUFFER_BINDING);
    // Attribute 0 has no current value in a compatibility context, and is never given one here.
    for (GLuint attribute = 1; attribute < 16; ++attribute) {
        std::array<GLfloat, 4> value{};
        gl.GetVertexAttribfv(attribute, GL_CURRENT_VERTEX_ATTRIB, value.data());
        restores_.emplace_back(
            [&gl, attribute, value] { gl.VertexAttrib4fv(attribute, value.data()); });
    }
}

void StateGuard::guard_textures() {
    const Gl& gl = gl_;
    for (const GLenum name : std::initializer_list<GLenum>{
             GL_PACK_ROW_LENGTH, GL_PACK_SKIP_ROWS, GL_PACK_SKIP_PIXELS, GL_UNPACK_ROW_LENGTH,
             GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS}) {
        guard_pixel_store(name, 0);
    }
    guard_pixel_store(GL_PACK_ALIGNMENT, 4);
    guard_pixel_store(GL_UNPACK_ALIGNMENT, 4);
    restores_.emplace_back([&gl, was = gl_name(gl, GL_ACTIVE_TEXTURE)] { gl.ActiveTexture(was); });
    for (GLuint unit = 0; unit < texture_units; ++unit) {
        gl.ActiveTexture(GL_TEXTURE0 + unit);
        restores_.emplace_back([&gl, unit, plain = gl_name(gl, GL_TEXTURE_BINDING_2D),
                                array = gl_name(gl, GL_TEXTURE_BINDING_2D_ARRAY),
                                sampler = gl_name(gl, GL_SAMPLER_BINDING)] {
            gl.ActiveTexture(GL_TEXTURE0 + unit);
            gl.BindTexture(GL_TEXTURE_2D, plain);
            gl.BindTexture(GL_TEXTURE_2D_ARRAY, array);
            gl.BindSampler(unit, sampler);
        });
        gl.BindSampler(unit, 0);
    }
}

}  // namespace phonglab
