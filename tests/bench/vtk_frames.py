#!/usr/bin/python3
"""Times VTK as `phonglab bench --json` times phonglab, and saves its first frame.

Usage: vtk_frames.py SCENE.json FRAMES OUT.png. The scene has one OBJ and directional lights.
The interpreter is the system's, which is the one that python3-vtk9 installs for.
"""

import json
import statistics
import sys
import time
from pathlib import Path
from typing import Any

import vtkmodules.vtkRenderingOpenGL2  # noqa: F401  (it registers the OpenGL classes)
from vtkmodules.vtkIOGeometry import vtkOBJReader
from vtkmodules.vtkIOImage import vtkPNGWriter
from vtkmodules.vtkRenderingCore import (vtkActor, vtkLight, vtkPolyDataMapper, vtkRenderer, vtkRenderWindow,
                                         vtkWindowToImageFilter)


def actor_for(model: str, material: dict[str, float]) -> vtkActor:
    reader = vtkOBJReader()
    reader.SetFileName(model)
    reader.Update()
    mapper = vtkPolyDataMapper()
    mapper.SetInputData(reader.GetOutput())
    mapper.StaticOn()
    actor = vtkActor()
    actor.SetMapper(mapper)
    surface = actor.GetProperty()
    surface.SetInterpolationToPhong()
    surface.SetAmbient(material["ka"])
    surface.SetDiffuse(material["kd"])
    surface.SetSpecular(material["ks"])
    surface.SetSpecularPower(material["shininess"])
    return actor


def renderer_for(scene: dict[str, Any]) -> vtkRenderer:
    renderer = vtkRenderer()
    renderer.SetBackground(scene["background"])
    renderer.AddActor(actor_for(**scene["objects"][0]))
    for given in scene["lights"]:
        light = vtkLight()
        light.SetPosition(0, 0, 0)
        light.SetFocalPoint(given["direction"])
        light.SetColor(given["color"])
        renderer.AddLight(light)
    camera = renderer.GetActiveCamera()
    camera.SetPosition(scene["camera"]["eye"])
    camera.SetFocalPoint(scene["camera"]["target"])
    camera.SetViewAngle(scene["camera"]["fov_y"])
    renderer.ResetCameraClippingRange()
    return renderer


def save_png(window: vtkRenderWindow, file: str) -> None:
    picture = vtkWindowToImageFilter()
    picture.SetInput(window)
    picture.ReadFrontBufferOff()
    writer = vtkPNGWriter()
    writer.SetInputConnection(picture.GetOutputPort())
    writer.SetFileName(file)
    writer.Write()


def main(scene_file: str, frames: str, png: str) -> None:
    renderer = renderer_for(json.loads(Path(scene_file).read_text()))
    window = vtkRenderWindow()
    window.SetSize(1280, 720)
    window.SetMultiSamples(0)
    window.OffScreenRenderingOn()
    window.AddRenderer(renderer)
    window.Render()
    save_png(window, png)
    window.SwapBuffersOff()  # phonglab's frame is not copied to a screen either
    times = []
    for _ in range(int(frames)):
        renderer.GetActiveCamera().Azimuth(0.1)
        start = time.perf_counter()
        window.Render()
        window.WaitForCompletion()
        times.append(1000 * (time.perf_counter() - start))
    print(json.dumps({"frame_ms": {"median": statistics.median(times)}}))


if __name__ == "__main__":
    main(*sys.argv[1:])
