"""No command writes over the user's own files."""

import json
import os
import shutil
import struct
import unittest
from pathlib import Path

from outside import PROGRAM, SOURCE, InScratch, pixels, run

SMALL = ["--size", "16x16"]
TRIANGLE = "mtllib model.mtl\nusemtl a\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n"


def everything() -> dict[Path, bytes | bool]:
    return {path: path.is_file() and path.read_bytes() for path in Path().rglob("*")}


def paint(name: str, color: str = "red") -> None:
    run("convert", "-size", "2x2", f"xc:{color}", "PNG24:new")
    Path("new").rename(name)


def write_scene(name: str, **keys: object) -> None:
    Path(name).write_text(json.dumps({"phonglab": 1, "objects": [{"model": "cube"}]} | keys))


class Writing(InScratch):
    def refuses(self, named, *words):
        before = everything()
        self.assertIn(named, run(PROGRAM, *words, *SMALL, status=1).stderr)
        self.assertEqual(everything(), before)

    def test_render_leaves_every_image_that_went_into_the_scene(self):
        Path("model.obj").write_text(TRIANGLE)
        Path("model.mtl").write_text("newmtl a\nmap_Kd a.png\nmap_Ka b.png\nnewmtl unused\nmap_Kd c.png\n")
        write_scene("s.json", objects=[{"model": "cube", "back_material": {"texture": "d.png"}}],
                    environment={"panorama": "e.png"},
                    compare={"layout": "grid", "columns": {"path": "objects.0.model", "values": ["model.obj"]}})
        for name in "abcde":
            paint(f"{name}.png")
        for name in "abc":
            self.refuses(f"{name}.png", "render", "model.obj", "-o", f"{name}.png")
        for name in "ade":
            self.refuses(f"{name}.png", "render", "s.json", "-o", f"{name}.png")
        self.refuses("d.png", "render", "s.json", "--set", "objects.0.back_material=none", "-o", "d.png")
        run(PROGRAM, "render", "model.obj", *SMALL, "-o", "d.png")

    def test_a_gltf_keeps_its_buffer_and_an_image_that_is_not_drawn(self):
        Path("corners.bin").write_bytes(struct.pack("<9f", 0, 0, 0, 1, 0, 0, 0, 1, 0))
        Path("link.png").symlink_to("corners.bin")
        paint("shade.png")
        Path("m.gltf").write_text(json.dumps({
            "asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
            "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "material": 0}]}],
            "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3",
                           "min": [0, 0, 0], "max": [1, 1, 0]}],
            "bufferViews": [{"buffer": 0, "byteLength": 36}], "buffers": [{"uri": "corners.bin", "byteLength": 36}],
            "materials": [{"name": "shaded", "occlusionTexture": {"index": 0}}],
            "textures": [{"source": 0}], "images": [{"uri": "shade.png"}]}))
        self.refuses("corners.bin", "render", "m.gltf", "-o", "link.png")
        self.refuses("shade.png", "render", "m.gltf", "-o", "shade.png")

    def test_an_input_is_known_under_any_name(self):
        paint("a.png")
        Path("soft.png").symlink_to("a.png")
        Path("hard.png").hardlink_to("a.png")
        Path("here").symlink_to(".")
        for name in ["soft.png", "hard.png", "here/./a.png", self.folder / "a.png"]:
            self.refuses("a.png", "render", "cube", "--set", "objects.0.material.texture=a.png", "-o", name)

    def test_the_other_commands_leave_their_inputs_too(self):
        paint("phonglab.png")
        self.refuses("phonglab.png", "cube", "phonglab.png")
        Path("model.obj").write_text(TRIANGLE)
        for name in ["link.json", "link.mtl"]:
            Path(name).symlink_to("model.obj")
            self.refuses("model.obj", "save", "model.obj", "-o", name)
        shutil.copy(SOURCE / "assets/shaders/course.frag", "my.frag")
        Path("link.png").symlink_to("my.frag")
        self.refuses("my.frag", "check", SOURCE / "assets/shaders/course.vert", "my.frag", "-o", "link.png")

    def test_a_scene_is_saved_over_itself_unless_it_is_read_only(self):
        write_scene("s.json")
        run(PROGRAM, "save", "s.json", "--set", "time=3", "-o", "./s.json")
        self.assertEqual(json.loads(Path("s.json").read_text())["time"], 3)
        for command, name in [("save", "s.json"), ("save", "m.mtl"), ("render", "a.png")]:
            Path(name).touch()
            Path(name).chmod(0o444)
            self.refuses("read-only", command, "s.json", "-o", name)

    def test_export_leaves_the_scene_that_was_made_from_an_export(self):
        paint("a.png")
        textured = ["--set", "objects.0.material.texture=out/diffuse.png"]
        run(PROGRAM, "export", "cube", "--set", "objects.0.material.texture=a.png", "-o", "out")
        self.refuses("model.obj", "export", "out/model.obj", "-o", "out")
        self.refuses("model.obj", "export", "out/model.obj", "-o", "out/new/..")
        self.refuses("diffuse.png", "export", "cube", *textured, "-o", "out")
        self.refuses("lighting.frag", "export", "cube", "--set", "shader.fragment=out/lighting.frag", "-o", "out")

    def test_export_replaces_only_its_own_unedited_files(self):
        run(PROGRAM, "export", "cube", "-o", "out")
        cube = Path("out/model.obj").read_text()
        self.assertNotIn("earlier", run(PROGRAM, "export", "cone", "-o", "out").stderr)
        self.assertNotEqual(Path("out/model.obj").read_text(), cube)

        paint("a.png")
        paint("out/diffuse.png", "blue")
        self.refuses("diffuse.png", "export", "cube", "--set", "objects.0.material.texture=a.png", "-o", "out")
        Path("out/model.obj").chmod(0o444)
        self.refuses("read-only", "export", "cube", "-o", "out")
        Path("out/model.obj").unlink()
        Path("out/lighting.vert").write_text("// mine\n")
        self.refuses("lighting.vert", "export", "cube", "-o", "out")

    def test_an_export_without_a_record_is_copied_aside_or_refused(self):
        def export_long_ago():
            shutil.rmtree("out", ignore_errors=True)
            run(PROGRAM, "export", "cube", "-o", "out")
            Path("out/.phonglab-export").unlink()
            for file in Path("out").iterdir():
                os.utime(file, (1e9, 1e9))

        export_long_ago()
        cube = Path("out/model.obj").read_text()
        self.assertIn("earlier", run(PROGRAM, "export", "cone", "-o", "out").stderr)
        self.assertEqual(Path("out/earlier/model.obj").read_text(), cube)
        for name in ["lighting.frag", "lighting.vert", "model.obj"]:
            export_long_ago()
            Path("out", name).write_text("// mine\n")
            self.refuses(name, "export", "cone", "-o", "out")

    def test_names_and_shaders_that_are_not_utf8_are_saved_whole(self):
        stem = os.fsdecode(b"\xe9t\xc3\xa9\x83\\")
        try:
            Path(f"{stem}.obj").write_text(TRIANGLE[TRIANGLE.index("v 0"):])
        except OSError:
            self.skipTest("this file system takes only Unicode names")
        paint(f"{stem}.png", "lime")
        paint(os.fsdecode(b"\xe8t\xc3\xa9\x83\\.png"))
        shutil.copy(SOURCE / "assets/shaders/course.vert", f"{stem}.vert")
        flags = [f"{stem}.obj", "--set", f"objects.0.material.texture={stem}.png", "--set", f"shader.vertex={stem}.vert",
                 "--set", f"shader.fragment.source=// {stem}", "--set", "shader.enabled=false"]
        run(PROGRAM, "render", *flags, *SMALL, "-o", "a.png")
        run(PROGRAM, "save", *flags, "-o", "s.json")
        scene = json.loads(Path("s.json").read_bytes())
        self.assertEqual(scene["objects"][0]["model"], ["", 0xE9, "té", 0x83, "\\.obj"])
        self.assertEqual(scene["shader"]["fragment"]["source"], ["// ", 0xE9, "té", 0x83, "\\"])
        self.assertEqual(run(PROGRAM, "render", "s.json", *SMALL, "-o", "b.png").stderr, "")
        self.assertEqual(pixels("a.png"), pixels("b.png"))
        run(PROGRAM, "save", "s.json", "-o", "again.json")
        self.assertEqual(Path("again.json").read_bytes(), Path("s.json").read_bytes())


unittest.main()
