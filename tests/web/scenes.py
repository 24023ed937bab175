"""Scenes, models and shaders that give one known colour, whatever the lights."""

from browser import link_to
from outside import run

RED, GREEN, BLUE = (255, 0, 0), (0, 255, 0), (0, 0, 255)
VERTEX_SHADER = """#version 330 core
layout(location = 0) in vec3 position;
uniform mat4 model, view, projection;
void main() { gl_Position = projection * view * model * vec4(position, 1); }
"""


def glowing(color, **more):
    material = {"ke": [channel / 255 for channel in color], "ka": 0, "kd": 0, "ks": 0}
    return link_to({"objects": [{"model": "sphere", "material": material}]} | more)


def write_tile(folder, color, image="tile.png"):
    """A square whose colour is in an image that its library names. Gives the three files, the model first."""
    files = [folder / "tile.obj", folder / "tile.mtl", folder / image]
    files[2].parent.mkdir(parents=True)
    files[0].write_text("mtllib tile.mtl\nusemtl lit\nv -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nvt 0 0\nf 1/1 2/1 3/1 4/1\n")
    files[1].write_text(f"newmtl lit\nKd 0 0 0\nKs 0 0 0\nKe 1 1 1\nmap_Ke {image}\n")
    run("convert", "-size", "2x2", f"xc:rgb{color}", files[2])
    return files


def write_shader(folder, color):
    """A pair, and a file that it includes. The colour is on the fragment shader's last line."""
    texts = {"mine.vert": VERTEX_SHADER,
             "opaque.glsl": "vec4 opaque(vec3 c) { return vec4(c, 1); }\n",
             "mine.frag": '#version 330 core\n#include "opaque.glsl"\nout vec4 color;\n'
                          f"void main() {{ color = opaque(vec3({color})); }}"}
    folder.mkdir()
    for name, text in texts.items():
        (folder / name).write_text(text)
    return [folder / name for name in texts]
