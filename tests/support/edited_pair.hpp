// One right pair of shaders, to be written otherwise by replacing parts of it.
#pragma once

#include "glsl/source.hpp"
#include "phonglab/io/text.hpp"
#include "support/catch.hpp"

namespace phonglab {

// Every match of the first text, in either stage, becomes the second.
using PairEdits = std::vector<std::pair<std::string, std::string>>;

// VERTEX and FRAGMENT mark the places for further declarations, and END that for more statements.
inline glsl::Sources edited_pair(const PairEdits& edits) {
    glsl::Sources pair{{"my.vert", R"(#version 330 core
in vec3 position; in vec3 normal; VERTEX
uniform mat4 model, view, projection;
out vec3 P; out vec3 Nw;
void main() {
    P = vec3(model * vec4(position, 1.0));
    Nw = transpose(inverse(mat3(model))) * normal;
    gl_Position = projection * view * vec4(P, 1.0);
}
)"},
                       {"my.frag", R"(#version 330 core
in vec3 P; in vec3 Nw; out vec4 result; FRAGMENT
uniform vec3 eye, ambient, color, light_position, light_color;
uniform float kd, ks, shininess;
void main() {
    vec3 N = normalize(Nw);
    vec3 L = normalize(light_position - P);
    vec3 V = normalize(eye - P);
    vec3 R = reflect(-L, N);
    float c = max(dot(N, L), 0.0);
    float s = c > 0.0 ? pow(max(dot(R, V), 0.0), shininess) : 0.0;
    vec3 sum = ambient * color;
    sum += kd * color * light_color * c;
    sum += ks * light_color * s; END
    result = vec4(sum, 1.0);
}
)"}};
    for (const auto& [from, to] : edits) {
        INFO(from);
        REQUIRE(contains(pair.vertex.text + pair.fragment.text, from));
        for (std::string* text : {&pair.vertex.text, &pair.fragment.text})
            *text = replaced(*text, from, to);
    }
    for (std::string* text : {&pair.vertex.text, &pair.fragment.text})
        *text = replaced(replaced(replaced(*text, " VERTEX", ""), " FRAGMENT", ""), " END", "");
    return pair;
}

}  // namespace phonglab
