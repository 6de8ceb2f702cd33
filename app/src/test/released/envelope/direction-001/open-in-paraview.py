"""Shows this folder's stresses and mechanism in ParaView, side by side.

    paraview --state=open-in-paraview.py        or choose it in File > Load State
    pvpython open-in-paraview.py picture.png    writes a picture instead
"""

import json
import os
import sys

from paraview import simple

RESULT = json.loads("""
{
  "wide": true,
  "stress": {
    "array": "utilisation",
    "title": "Utilisation",
    "palette": "#440154 #472d7b #3b528b #2c728e #21918c #28ae80 #5ec962 #addc30 #fde725",
    "from": 0.0,
    "to": 1.0,
    "logarithmic": false,
    "file": "stress.vtu"
  },
  "mechanism": {
    "array": "dissipation_density",
    "title": "Dissipation per area",
    "palette": "#fcfdbf #fec287 #fb8761 #e55064 #b5367a #812581 #4f127b #1c1044 #000004",
    "from": 0.07999999990236657,
    "to": 7.999999990236658,
    "logarithmic": true,
    "file": "mechanism.vtu",
    "warp": 2.4407147522700503E7
  }
}
""")

SIZE = [1200, 560] if RESULT["wide"] else [760, 820]
PICTURES = [word for word in getattr(sys, "argv", [])[1:] if word.lower().endswith(".png")]
BAR_PIXELS = 90
INK = [0.11, 0.14, 0.19]


def folder():
    """ParaView tells a state file its own path, but not a --script. Else the working folder must do."""
    path = globals().get("__file__", "")
    if not path and os.path.exists("/proc/self/cmdline"):
        with open("/proc/self/cmdline", "rb") as command:
            words = [os.fsdecode(word).replace("--script=", "", 1) for word in command.read().split(b"\0")]
        path = next((word for word in words if word.endswith(".py")), "")
    return os.path.abspath(os.path.dirname(path))


def read(name):
    path = os.path.join(folder(), name)
    if not os.path.exists(path):
        raise FileNotFoundError(f"{path} is missing. Open this script, in its result folder, with File > Load State.")
    source = simple.OpenDataFile(path)
    simple.RenameSource(name, source)
    return source


def colour_scale(colouring):
    low, high, logarithmic = colouring["from"], colouring["to"], colouring["logarithmic"]
    palette = colouring["palette"].split()
    scale = simple.GetColorTransferFunction(colouring["array"])
    scale.AutomaticRescaleRangeMode = "Never"
    scale.ColorSpace = "RGB"
    points = []
    for i, colour in enumerate(palette):
        share = i / (len(palette) - 1)
        points.append(low * (high / low) ** share if logarithmic else low + share * (high - low))
        points += [int(colour[start:start + 2], 16) / 255 for start in (1, 3, 5)]
    scale.RGBPoints = points
    scale.UseLogScale = int(logarithmic)
    return scale


def make_view(layout, cell):
    view = simple.CreateView("RenderView")
    layout.AssignView(cell, view)
    if PICTURES:
        view.ViewSize = SIZE
    view.OrientationAxesVisibility = 0
    view.UseColorPaletteForBackground = 0
    view.Background = [1, 1, 1]
    view.ViewTime = simple.GetAnimationScene().AnimationTime
    return view


def show(source, colouring, view):
    source.UpdatePipeline(view.ViewTime)

    display = simple.Show(source, view)
    display.Ambient, display.Diffuse = 1, 0
    array = colouring["array"]
    display.ColorArrayName = ["POINTS" if array in source.PointData.keys() else "CELLS", array]
    display.LookupTable = colour_scale(colouring)
    display.SetScalarBarVisibility(view, True)
    bar = simple.GetScalarBar(display.LookupTable, view)
    bar.Title, bar.ComponentTitle = colouring["title"], ""
    bar.TitleColor = bar.LabelColor = INK
    bar.Orientation, bar.WindowLocation, bar.ScalarBarLength = "Horizontal", "Lower Center", 0.5
    bar.AddRangeLabels = 0

    # The body fills the view but for a strip at the bottom, where the colour bar is.
    simple.Render(view)
    width, height = view.ViewSize
    left, right, bottom, top = source.GetDataInformation().GetBounds()[:4]
    strip = min(0.4, BAR_PIXELS / height)
    half = 0.54 * max((top - bottom) / (1 - strip), (right - left) * height / width)
    x, y = (left + right) / 2, (bottom + top) / 2 - strip * half
    view.CameraFocalPoint, view.CameraPosition, view.CameraParallelScale = [x, y, 0], [x, y, 4 * half], half
    view.CameraParallelProjection = 1
    view.InteractionMode = "2D"


def main():
    sources = []
    if "stress" in RESULT:
        sources.append((read(RESULT["stress"]["file"]), RESULT["stress"]))
    if "mechanism" in RESULT:
        warped = simple.WarpByVector(Input=read(RESULT["mechanism"]["file"]), Vectors=["POINTS", "velocity"])
        warped.ScaleFactor = RESULT["mechanism"]["warp"]
        sources.append((warped, RESULT["mechanism"]))
    scene = simple.GetAnimationScene()
    scene.UpdateAnimationUsingDataTimeSteps()
    scene.GoToLast()

    layout = simple.CreateLayout("limitload")
    cells = [0]
    if len(sources) == 2:
        first = layout.SplitVertical(0, 0.5) if RESULT["wide"] else layout.SplitHorizontal(0, 0.5)
        cells = [first, first + 1]
    for view, (source, colouring) in zip([make_view(layout, cell) for cell in cells], sources):
        show(source, colouring, view)
    simple.RenderAllViews()

    for picture in PICTURES:
        simple.SaveScreenshot(picture, layout)


main()
