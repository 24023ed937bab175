"""The command line's contract: output, streams and exit statuses."""

import csv
import json
import shutil
import unittest
import xml.etree.ElementTree as xml
from pathlib import Path

from outside import COTTAGE, PROGRAM, SOURCE, InScratch, pixels, run


class CommandLine(InScratch):
    def test_info_needs_no_opengl(self):
        info = json.loads(run(PROGRAM, "info", "cube", "--json", "--set", "objects.0.tessellation=1",
                              __EGL_VENDOR_LIBRARY_FILENAMES="none").stdout)
        self.assertEqual((info["triangles"], info["area"], info["warnings"]), (12, 24, []))
        self.assertEqual(info["bounds"], {"min": [-1, -1, -1], "max": [1, 1, 1]})
        self.assertLessEqual({"name", "ka", "kd", "ks", "shininess", "opacity", "texture"}, set(info["materials"][0]))

    def test_probe_counts_from_the_top_left_of_the_rendered_picture(self):
        flags = [COTTAGE, "--size", "90x60", "--samples", "1", "--shading", "gouraud"]
        run(PROGRAM, "render", *flags, "-o", "out.png")
        probe = json.loads(run(PROGRAM, "probe", *flags, 38, 26, "--json").stdout)
        self.assertLessEqual({"position", "normal", "view", "ambient", "diffuse", "specular"}, set(probe))
        self.assertLessEqual({"l", "n_dot_l", "diffuse", "specular"}, set(probe["lights"][0]))
        for worked_out, drawn in zip(probe["color"], pixels("out.png", "-crop", "1x1+38+26"), strict=True):
            self.assertAlmostEqual(worked_out, drawn / 255, delta=0.01)
        self.assertFalse(json.loads(run(PROGRAM, "probe", *flags, 0, 0, "--json").stdout)["hit"])

    def test_a_saved_scene_draws_the_same_after_its_folder_moves(self):
        shutil.copytree(COTTAGE.parent, "here")
        flags = ["here/cottage.obj", "--set", "lights.0.color=1,0.5,0", "--set", "objects.0.material.texture=here/roof.png"]
        run(PROGRAM, "render", *flags, "-o", "a.png")
        run(PROGRAM, "save", *flags, "-o", "here/scene.json")
        Path("here").rename("there")
        self.assertEqual(run(PROGRAM, "render", "there/scene.json", "-o", "b.png").stderr, "")
        self.assertEqual(pixels("a.png"), pixels("b.png"))

    def test_each_failure_has_its_status_and_names_its_cause(self):
        for status, cause, words in [(1, "gone.obj", ["info", "gone.obj"]),
                                     (1, "gloss", ["render", "cube", "-o", "a.png", "--set", "objects.0.gloss=1"]),
                                     (2, "--size", ["render", "cube", "-o", "a.png", "--size", "big"]),
                                     (2, "--output", ["render", "cube"])]:
            done = run(PROGRAM, *words, status=status)
            self.assertIn(cause, done.stderr)
            self.assertEqual(done.stdout, "")
        done = run(PROGRAM, "render", "cube", "-o", "a.png", status=3, __EGL_VENDOR_LIBRARY_FILENAMES="none")
        self.assertIn("libgl1-mesa-dri", done.stderr)
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_without_a_display_it_writes_the_opening_scene(self):
        self.assertIn("phonglab.png", run(PROGRAM, "--size", "64x36").stdout)
        self.assertGreater(len(set(pixels("phonglab.png"))), 100)

    def test_check_gives_a_teacher_json_a_status_and_a_picture(self):
        vertex, fragment = (SOURCE / f"assets/shaders/course.{stage}" for stage in ("vert", "frag"))
        self.assertTrue(json.loads(run(PROGRAM, "check", vertex, fragment, "--json").stdout)["passed"])
        Path("wrong.frag").write_text(fragment.read_text().replace("reflect(-L", "reflect(L"))
        report = json.loads(run(PROGRAM, "check", vertex, "wrong.frag", "--json", "-o", "a.png", status=1).stdout)
        self.assertEqual([finding["id"] for finding in report["findings"]], ["reflect-sign"])
        carrier = next(one for one in report["inputs"] if one["role"] == "normal")
        self.assertEqual((carrier["told_by"], carrier["binding"]), ("behaviour", "normal"))
        self.assertFalse([one for one in report["inputs"] if set(one["role"]) & set("*@:")])
        self.assertGreater(max(pixels("a.png", "-crop", "200x200+600+60")), 100)

    def test_check_takes_one_file_or_a_class(self):
        vertex, fragment = ((SOURCE / f"assets/shaders/course.{stage}").read_text() for stage in ("vert", "frag"))
        for name, text in [("=ann", fragment), ("bo", fragment.replace("NdotL > 0.0", "true"))]:
            Path("class", name).mkdir(parents=True)
            Path("class", name, "lit.glsl").write_text(f"#type vertex\n{vertex}#type fragment\n{text}")
        finding = json.loads(run(PROGRAM, "check", "class/bo/lit.glsl", "--json", status=1).stdout)["findings"][0]
        self.assertIn("pow(", Path(finding["file"]).read_text().splitlines()[finding["line"] - 1])
        rows = csv.DictReader(run(PROGRAM, "check", "class", "--csv", status=1).stdout.splitlines())
        self.assertEqual([(row["name"], row["mistakes"]) for row in rows], [("'=ann", ""), ("bo", "specular-behind")])
        report = json.loads(run(PROGRAM, "check", "class", "--json", "--allow", "specular-behind").stdout)
        self.assertEqual([row["verdict"] for row in report["submissions"]], ["pass", "pass"])

    def test_check_passes_exported_shaders(self):
        for scene in ["sphere", COTTAGE]:
            out = Path(Path(scene).stem)
            run(PROGRAM, "export", scene, "-o", out)
            rows = json.loads(run(PROGRAM, "check", out, "--json").stdout)["submissions"]
            self.assertEqual(len(rows), len(list(out.glob("*.frag"))))

    def test_bench_reports_its_times(self):
        report = json.loads(run(PROGRAM, "bench", "cube", "--frames", 3, "--size", "32x32", "--json").stdout)
        self.assertEqual(set(report), {"renderer", "load_ms", "frame_ms"})
        self.assertLessEqual(report["frame_ms"]["median"], report["frame_ms"]["p95"])

    def test_the_shadered_project_names_files_that_exist(self):
        run(PROGRAM, "export", COTTAGE, "-o", "out", "--attributes", "position,uv,normal")
        project = xml.parse("out/lighting.sprj")
        named = [node.get("path") for node in project.iterfind(".//*[@path]")] + [node.text for node in project.iter("filepath")]
        self.assertEqual(len(project.findall("pipeline/pass")), 6)
        self.assertEqual([name for name in named if not Path("out", name).is_file()], [])


unittest.main()
