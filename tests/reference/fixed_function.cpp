#include "reference/fixed_function.hpp"

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>

#include <array>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>
#include <stdexcept>

namespace phonglab::reference {
namespace {

void open_framebuffer(int side) {
    std::array<GLuint, 3> names{};
    glGenRenderbuffers(2, names.data());
    glGenFramebuffers(1, &names[2]);
    glBindFramebuffer(GL_FRAMEBUFFER, names[2]);
    for (const int i : {0, 1}) {
        glBindRenderbuffer(GL_RENDERBUFFER, names[i]);
        glRenderbufferStorage(GL_RENDERBUFFER, i == 0 ? GL_RGBA8 : GL_DEPTH_COMPONENT24, side,
                              side);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER,
                                  i == 0 ? GL_COLOR_ATTACHMENT0 : GL_DEPTH_ATTACHMENT,
                                  GL_RENDERBUFFER, names[i]);
    }
    glViewport(0, 0, side, side);
}

void set_light(GLenum slot, const Light& light) {
    const auto set = [&](GLenum parameter, Vec3 value, double w = 1) {
        glLightfv(slot, parameter, glm::value_ptr(glm::vec4{value, w}));
    };
    if (light.enabled) glEnable(slot);
    set(GL_AMBIENT, light.ambient);
    set(GL_DIFFUSE, light.diffuse);
    set(GL_SPECULAR, light.specular);
    if (light.type == LightType::directional) return set(GL_POSITION, -light.direction, 0);
    set(GL_POSITION, light.position);
    for (const int i : {0, 1, 2}) set(GL_CONSTANT_ATTENUATION + i, Vec3{light.attenuation[i]});
    if (light.type != LightType::spot) return;
    set(GL_SPOT_DIRECTION, light.direction);
    set(GL_SPOT_CUTOFF, Vec3{light.cutoff});
    set(GL_SPOT_EXPONENT, Vec3{light.exponent});
}

void set_material(GLenum face, const Material& material, Color tint) {
    const auto set = [&](GLenum what, Color value) {
        glMaterialfv(face, what, glm::value_ptr(glm::vec4{value, 1}));
    };
    set(GL_AMBIENT, tint * material.color * material.ka);
    set(GL_DIFFUSE, tint * material.color * material.kd);
    set(GL_SPECULAR, material.ks);
    set(GL_SHININESS, Color{material.shininess});
}

void set_texture(const Texture& texture) {
    (texture.image ? glEnable : glDisable)(GL_TEXTURE_2D);
    if (!texture.image) return;
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, texture.image->width, texture.image->height, 0,
                 GL_RGBA, GL_UNSIGNED_BYTE, texture.image->rgba.data());
    glGenerateMipmap(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
}

void draw_object(const Object& object) {
    const Mesh& mesh = object.model->mesh;
    const Material front = overridden({}, object.material);
    const Material back = overridden(front, object.back_material.value_or(Overrides{}));
    set_texture(front.texture);
    glPushMatrix();
    glTranslated(object.translate.x, object.translate.y, object.translate.z);
    glRotated(object.rotate.z, 0, 0, 1);
    glRotated(object.rotate.y, 0, 1, 0);
    glRotated(object.rotate.x, 1, 0, 0);
    glScaled(object.scale.x, object.scale.y, object.scale.z);
    glFrontFace(object.scale.x * object.scale.y * object.scale.z < 0 ? GL_CW : GL_CCW);
    glBegin(GL_TRIANGLES);
    for (const std::uint32_t i : mesh.indices) {
        const Color tint = mesh.colors.empty() ? Color{1} : Color{mesh.colors[i]};
        set_material(GL_FRONT, front, tint);
        set_material(GL_BACK, back, tint);
        glNormal3fv(glm::value_ptr(mesh.normals[i]));
        glTexCoord2fv(glm::value_ptr(mesh.uvs[i]));
        glVertex3fv(glm::value_ptr(mesh.positions[i]));
    }
    glEnd();
    glPopMatrix();
}

}  // namespace

Image fixed_function_picture(const Scene& scene, int side) {
    open_framebuffer(side);
    const glm::vec3 background{scene.background};
    glClearColor(background.r, background.g, background.b, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (const GLenum capability : {GL_DEPTH_TEST, GL_LIGHTING, GL_NORMALIZE}) glEnable(capability);
    const Camera& camera = *scene.camera;
    glMatrixMode(GL_PROJECTION);
    glLoadMatrixd(glm::value_ptr(glm::perspective(glm::radians(camera.fov_y), 1.0, 0.5, 20.0)));
    glMatrixMode(GL_MODELVIEW);
    glLoadMatrixd(glm::value_ptr(glm::lookAt(camera.eye, camera.target, camera.up)));

    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, glm::value_ptr(glm::vec4{scene.ambient, 1}));
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, scene.shading.local_viewer);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, scene.shading.two_sided);
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL,
                  scene.shading.separate_specular ? GL_SEPARATE_SPECULAR_COLOR : GL_SINGLE_COLOR);
    for (GLenum name = GL_LIGHT0; const Light& light : scene.lights) set_light(name++, light);
    for (const Object& object : scene.objects) draw_object(object);

    Image image{side, side, std::vector<std::uint8_t>(4 * side * side)};
    glReadPixels(0, 0, side, side, GL_RGBA, GL_UNSIGNED_BYTE, image.rgba.data());
    if (glGetError() != GL_NO_ERROR) throw std::logic_error{"fixed-function drawing failed"};
    return image;
}

}  // namespace phonglab::reference
