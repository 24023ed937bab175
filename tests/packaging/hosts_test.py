"""Other programs use the installed library, the source tree and exported files, from outside."""

import shutil
import unittest
from pathlib import Path

from outside import BUILD, COTTAGE, JOBS, PROGRAM, SOURCE, InScratch, display, pixels, run


def build(source, *flags):
    run("cmake", "-S", source, "-B", "out", "-G", "Ninja", *flags)
    run("cmake", "--build", "out", "--parallel", JOBS)


def copy_of(example):
    return shutil.copytree(SOURCE / "examples" / example, example)


class InstalledLibrary(InScratch):
    def test_both_examples_build_and_run_against_a_moved_installation(self):
        run("cmake", "--install", BUILD, "--prefix", "first")
        prefix = Path("first").rename(self.folder / "moved")
        run(prefix / "bin/phonglab", "--size", "64x36")
        run(PROGRAM, "render", SOURCE / "assets/welcome.json", "--size", "64x36", "-o", "expected.png")
        self.assertEqual(pixels("phonglab.png"), pixels("expected.png"))
        self.assertTrue((prefix / "share/applications/phonglab.desktop").is_file())
        for header in prefix.glob("include/**/*.hpp"):
            self.assertNotRegex(header.read_text(), r"\bGL(u?int|enum|_[A-Z])|glad")
        with display():
            build(copy_of("glfw"), f"-DCMAKE_PREFIX_PATH={prefix}")
            run("out/glfw_host", COTTAGE, 3)
            shutil.rmtree("out")
            build(copy_of("engine"), f"-DCMAKE_PREFIX_PATH={prefix}")
            run("out/engine_embedded", "sphere", "--screenshot", "a.png", "--no-editor")
            run("out/engine_embedded", "sphere", "--screenshot", "b.png")
        self.assertEqual(tuple(pixels("a.png", "-crop", "1x1+950+10")), (51, 64, 76))  # the host's own background
        self.assertGreater(min(pixels("a.png", "-crop", "1x1+480+270")), 150)
        self.assertNotEqual(pixels("a.png", "-crop", "300x500+10+10"), pixels("b.png", "-crop", "300x500+10+10"))

    def test_no_symbol_can_clash_with_a_hosts_glad_stb_tinygltf_or_tinyobjloader(self):
        symbols = run("nm", "--defined-only", "--extern-only", BUILD / "src/phonglab/libphonglab.a").stdout.split()
        self.assertIn("phonglab_load_gl", symbols)
        self.assertEqual([s for s in symbols if s.startswith(("gl", "GLAD", "stb", "_ZN7tinyobj", "_ZN8tinygltf", "_ZNK8tinygltf")) and ".o" not in s], [])


class SourceTree(InScratch):
    def host(self, bring_in, *flags):
        Path("host").mkdir()
        Path("host/CMakeLists.txt").write_text(
            f"cmake_minimum_required(VERSION 3.25)\nproject(host)\n{bring_in}\nadd_subdirectory({self.folder / copy_of('glfw')} glfw)\n")
        build("host", *flags)
        self.assertEqual([built.name for built in Path("out").rglob("*.a")], ["libphonglab.a"])

    def test_add_subdirectory_builds_only_the_library(self):
        self.host(f"add_subdirectory({SOURCE} phonglab)")
        with display():
            run("out/glfw/glfw_host", COTTAGE, 2)

    def test_fetch_content_works_also_without_assimp(self):
        shutil.copytree(SOURCE, "origin", ignore=lambda folder, names: [n for n in names if n == ".git" or Path(folder, n, "CMakeCache.txt").exists()])
        for words in (["init", "-b", "main"], ["add", "."], ["-c", "user.name=test", "-c", "user.email=", "commit", "-m", "All"]):
            run("git", "-C", "origin", *words)
        self.host(f"include(FetchContent)\nFetchContent_Declare(phonglab GIT_REPOSITORY file://{self.folder}/origin GIT_TAG main)\n"
                  "FetchContent_MakeAvailable(phonglab)", "-DPHONGLAB_ASSIMP=OFF", "-DPHONGLAB_DRACO=OFF", "-DPHONGLAB_TIFF=OFF", "-DPHONGLAB_WEBP=OFF")
        Path("a.stl").write_text("solid")
        with display():
            run("out/glfw/glfw_host", "torus", 2)
            forms = SOURCE / "tests/io/model-forms"
            run("out/glfw/glfw_host", forms / "skin/model.gltf", 2)
            self.assertIn("PHONGLAB_DRACO", run("out/glfw/glfw_host", forms / "draco-32-bit/model.glb", 2, status=1).stderr)
            self.assertIn("PHONGLAB_WEBP", run("out/glfw/glfw_host", forms / "webp-texture/model.gltf", 2, status=1).stderr)
            self.assertIn("PHONGLAB_ASSIMP", run("out/glfw/glfw_host", "a.stl", 2, status=1).stderr)


class DebianPackage(InScratch):
    def test_it_names_its_needs_and_runs_unpacked(self):
        run("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder)
        package = next(self.folder.glob("phonglab_*.deb"))
        self.assertRegex(run("dpkg-deb", "--field", package, "Depends").stdout, "libgl1-mesa-dri.*libglfw3")
        run("dpkg-deb", "--extract", package, "root")
        run("root/usr/bin/phonglab", "render", "root/usr/share/phonglab/welcome.json", "--size", "64x36", "-o", "a.png")
        self.assertGreater(len(set(pixels("a.png"))), 100)


class ExportedFiles(InScratch):
    def test_the_engine_draws_what_render_does_in_all_four_modes(self):
        self.enterContext(display())
        engine = copy_of("engine")
        for i, mode in enumerate(["flat", "gouraud", "phong", "blinn-phong"]):
            flags = [COTTAGE, "--size", "960x540", "--shading", mode, "--set", "objects.0.scale=-1,1.2,0.8", "--set", "objects.0.rotate.y=20",
                     "--set", 'lights.2={"type": "spot", "position": [2, 4, 4], "direction": [-1, -1, -2], "cutoff": 60, "exponent": 20}']
            run(PROGRAM, "render", *flags, "--samples", 1, "-o", "expected.png")
            run(PROGRAM, "export", *flags, "-o", mode, "--row-major", "--attributes", ["position,normal,uv", "position,uv,normal"][i % 2])
            build(engine, f"-DEXPORTED={self.folder / mode}")
            run("out/engine_exported", "--screenshot", "drawn.png", "--no-editor")
            steps = [abs(a - b) for a, b in zip(pixels("drawn.png"), pixels("expected.png"), strict=True)]
            apart = sum(max(steps[at:at + 3]) > 2 for at in range(0, len(steps), 3))
            print(f"{mode}: {apart} pixels differ by more than 2/255")
            # Right on an edge, rounding may fall either way.
            self.assertLessEqual(apart, 960 * 540 // 20_000)


unittest.main()
