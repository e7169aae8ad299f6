"""Checks an XDMF file of a box of 5 x 4 x 3 cells, where p = x + 10 y + 100 z, with each of ParaView's readers."""

import sys

import numpy as np
from numpy.testing import assert_allclose
from paraview import servermanager, simple
from vtkmodules.util.numpy_support import vtk_to_numpy


def check(reader: servermanager.SourceProxy, has_flow: bool) -> None:
    source = simple.MergeBlocks(Input=reader)
    if has_flow:
        source = simple.Gradient(Input=source, ScalarArray=["POINTS", "p"])
    grid = servermanager.Fetch(simple.CellSize(Input=source))
    assert grid.GetNumberOfCells() == 5 * 4 * 3
    assert grid.GetNumberOfPoints() == 6 * 5 * 4
    assert_allclose(grid.GetBounds(), [0, 3, 1, 2, -2, 0], atol=1e-6)
    volumes = vtk_to_numpy(grid.GetCellData().GetArray("Volume"))
    assert volumes.min() > 0
    assert_allclose(volumes.sum(), 6, rtol=1e-6)
    if not has_flow:
        assert_allclose(vtk_to_numpy(grid.GetCellData().GetArray("volume")), volumes, rtol=1e-5)
        return

    def field(name: str) -> np.ndarray:
        return vtk_to_numpy(grid.GetPointData().GetArray(name))

    x, y, z = vtk_to_numpy(grid.GetPoints().GetData()).T
    assert_allclose(field("p"), x + 10 * y + 100 * z, atol=1e-4)
    assert_allclose(field("velocity"), np.column_stack([2 * y, 3 * z, -x]), atol=1e-5)
    for axis, value in zip("xyz", [-3, 1, -2]):
        assert_allclose(field("vorticity_" + axis), value, atol=1e-6)
    assert_allclose(field("Gradient"), np.tile([1, 10, 100], (len(x), 1)), atol=1e-3)


def main(paths: list[str]) -> None:
    for path in paths:
        has_flow = not path.endswith("mesh.xdmf")
        check(simple.XDMFReader(FileNames=[path]), has_flow)
        check(simple.Xdmf3ReaderS(FileName=[path]), has_flow)
        check(simple.Xdmf3ReaderT(FileName=[path]), has_flow)
    print("all as written")


if __name__ == "__main__":
    main(sys.argv[1:])
