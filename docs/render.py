"""Draws a kappaflow result with ParaView: one field in colour, under the contour lines of another.

    xvfb-run -a -s -noreset pvbatch docs/render.py RESULT.xdmf PICTURE.png --colour speed --lines psi

The contours of psi are the streamlines. `xvfb-run` is needed only where there is no screen.
"""

import argparse
import math

from paraview import simple
from paraview.servermanager import Proxy

LEGEND_PIXELS = 70


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description="Draw a kappaflow result.")
    parser.add_argument("result", help="a result.xdmf")
    parser.add_argument("picture", help="the PNG file to write")
    parser.add_argument("--colour", default="speed", help="the field to colour by")
    parser.add_argument("--lines", default="psi", help="the field to draw contours of")
    parser.add_argument("--window", type=float, nargs=4, metavar=("X0", "X1", "Y0", "Y1"), help="the part to show")
    parser.add_argument("--width", type=int, default=480, help="in pixels")
    return parser.parse_args()


def levels(field: str, low: float, high: float) -> list[float]:
    """Evenly spaced. Corner eddies are weak and turn the other way, so psi gets more levels on their side of 0."""
    steps = 13 if field == "psi" else 31
    even = [low + k * (high - low) / steps for k in range(1, steps)]
    weakest = low if abs(low) < abs(high) else high
    return even + [part * weakest for part in (0.02, 0.2, 0.6) if field == "psi" and low * high < 0]


def label_format(low: float, high: float) -> str:
    """Enough digits to tell a hundredth of the range, however small it is or far from 0."""
    size = max(abs(low), abs(high))
    return f"%.{3 + max(0, round(math.log10(size / (high - low)))) if high > low else 3}g"


def colour(flow: Proxy, field: str, view: Proxy) -> None:
    surface = simple.Show(flow, view)
    simple.ColorBy(surface, ("POINTS", field))
    surface.Ambient, surface.Diffuse = 1, 0
    colours = simple.GetColorTransferFunction(field)
    colours.ApplyPreset("Viridis (matplotlib)", True)
    low, high = flow.PointData[field].GetRange()
    colours.RescaleTransferFunction(low, high)
    surface.SetScalarBarVisibility(view, True)
    legend = simple.GetScalarBar(colours, view)
    legend.AutoOrient, legend.Orientation = 0, "Horizontal"
    legend.WindowLocation, legend.Position, legend.ScalarBarLength = "Any Location", [0.2, 0.02], 0.6
    legend.TitleColor = legend.LabelColor = [0, 0, 0]
    legend.TitleFontSize = legend.LabelFontSize = 14
    legend.ScalarBarThickness, legend.RangeLabelFormat = 10, label_format(low, high)
    legend.AutomaticLabelFormat, legend.LabelFormat = 0, legend.RangeLabelFormat
    # Long labels between the ends would run together.
    legend.DrawTickLabels = legend.DrawTickMarks = len(legend.LabelFormat % max(abs(low), abs(high))) < 6


def contour(flow: Proxy, field: str, view: Proxy) -> None:
    values = levels(field, *flow.PointData[field].GetRange())
    lines = simple.Show(simple.Contour(Input=flow, ContourBy=["POINTS", field], Isosurfaces=values), view)
    lines.ColorArrayName = ["POINTS", ""]
    lines.AmbientColor = lines.DiffuseColor = [1, 1, 1]
    lines.Ambient, lines.Diffuse = 1, 0


def frame(view: Proxy, window: list[float], width: int) -> None:
    """Fills the picture with the window, above a strip for the legend."""
    x0, x1, y0, y1 = window
    pixel = (x1 - x0) / width
    bottom = y0 - LEGEND_PIXELS * pixel
    view.ViewSize = [width, round((y1 - bottom) / pixel)]
    view.OrientationAxesVisibility, view.UseColorPaletteForBackground, view.Background = 0, 0, [1, 1, 1]
    simple.Render(view)  # The first rendering resets the camera.
    view.CameraParallelProjection, view.CameraParallelScale = 1, (y1 - bottom) / 2
    view.CameraFocalPoint = [(x0 + x1) / 2, (bottom + y1) / 2, 0]
    view.CameraPosition = [(x0 + x1) / 2, (bottom + y1) / 2, x1 - x0]


def main() -> None:
    options = arguments()
    flow = simple.XDMFReader(FileNames=[options.result])
    flow.UpdatePipeline()
    for field in (options.colour, options.lines):
        if field not in flow.PointData.keys():
            raise SystemExit(f"{options.result} has no field {field}; it has {', '.join(flow.PointData.keys())}")
    view = simple.CreateRenderView()
    colour(flow, options.colour, view)
    contour(flow, options.lines, view)
    frame(view, options.window or flow.GetDataInformation().GetBounds()[:4], options.width)
    simple.SaveScreenshot(options.picture, view, CompressionLevel=9)


if __name__ == "__main__":
    main()
