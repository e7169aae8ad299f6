"""Checks the boundaries of BoundarySurfacesTest's Couette flow with each of ParaView's XDMF readers."""

import sys

import numpy as np
from numpy.testing import assert_allclose
from paraview import servermanager, simple
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonDataModel import vtkCompositeDataSet, vtkUnstructuredGrid

LID = 'lid <\u00e9> & "co"'


def surfaces(reader: servermanager.SourceProxy) -> list[tuple[str, vtkUnstructuredGrid]]:
    found = []
    blocks = reader.GetClientSideObject().GetOutputDataObject(0).NewIterator()
    while not blocks.IsDoneWithTraversal():
        found.append((blocks.GetCurrentMetaData().Get(vtkCompositeDataSet.NAME()), blocks.GetCurrentDataObject()))
        blocks.GoToNextItem()
    return found


def check_wall(wall: vtkUnstructuredGrid, height: int) -> None:
    outwards = 2 * height - 1
    points = vtk_to_numpy(wall.GetPoints().GetData())
    corners = points[vtk_to_numpy(wall.GetCells().GetConnectivityArray()).reshape(-1, 4)]
    areas = np.cross(corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1]) / 2
    assert_allclose(areas.sum(axis=0), [0, 6 * outwards, 0], atol=1e-5)
    assert_allclose(points[:, 1], height)
    assert_allclose(vtk_to_numpy(wall.GetPointData().GetArray("T")), height, atol=1e-5)
    assert_allclose(vtk_to_numpy(wall.GetPointData().GetArray("velocity")) - [height, 0, 0], 0, atol=1e-5)
    assert_allclose(vtk_to_numpy(wall.GetCellData().GetArray("wall_shear")), 0.5, atol=1e-4)
    assert_allclose(vtk_to_numpy(wall.GetCellData().GetArray("shear_stress")) + [0.5 * outwards, 0, 0], 0, atol=1e-4)
    assert_allclose(vtk_to_numpy(wall.GetCellData().GetArray("heat_flux")), 0.25 * outwards, atol=1e-4)


def check(reader: servermanager.SourceProxy, frames: int, keeps_names: bool = True) -> None:
    reader.UpdatePipelineInformation()
    times = [0.5 * frame for frame in range(frames)]
    if frames:
        assert_allclose(list(reader.TimestepValues), times)
    for time in times or [0]:
        reader.UpdatePipeline(time)
        names, grids = zip(*surfaces(reader))
        assert len(grids) == 4
        # The oldest reader adds the frame's number to a name that it has met before.
        assert not keeps_names or [name.split("[")[0] for name in names] == ["floor", LID, "back", "front"], names
        check_wall(grids[0], 0)
        check_wall(grids[1], 1)


def main(arguments: list[str]) -> None:
    for path, frames in zip(arguments[::2], arguments[1::2]):
        check(simple.XDMFReader(FileNames=[path]), int(frames))
        check(simple.Xdmf3ReaderS(FileName=[path]), int(frames), keeps_names=False)
        check(simple.Xdmf3ReaderT(FileName=[path]), int(frames))
    print("all as written")


if __name__ == "__main__":
    main(sys.argv[1:])
