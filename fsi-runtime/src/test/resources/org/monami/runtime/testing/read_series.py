"""Prints the frames of a .pvd series as JSON, as VTK's own readers see them."""

import json
import sys
from pathlib import Path
from xml.etree import ElementTree

from vtkmodules.vtkIOXML import (
    vtkXMLPolyDataReader,
    vtkXMLPRectilinearGridReader,
    vtkXMLRectilinearGridReader,
)

READERS = {
    ".vtr": vtkXMLRectilinearGridReader,
    ".pvtr": vtkXMLPRectilinearGridReader,
    ".vtp": vtkXMLPolyDataReader,
}


def arrays(data):
    members = (data.GetAbstractArray(i) for i in range(data.GetNumberOfArrays()))
    return {a.GetName(): [a.GetValue(i) for i in range(a.GetNumberOfValues())] for a in members}


def frame(path):
    reader = READERS[path.suffix]()
    reader.SetFileName(str(path))
    reader.Update()
    data = reader.GetOutput()
    centres, corners = [], []
    for i in range(data.GetNumberOfCells()):
        cell = data.GetCell(i)
        box = cell.GetBounds()
        centres += [(box[2 * axis] + box[2 * axis + 1]) / 2 for axis in range(3)]
        corners.append(cell.GetNumberOfPoints())
    points = [x for i in range(data.GetNumberOfPoints()) for x in data.GetPoint(i)]
    values = {
        **arrays(data.GetCellData()),
        **arrays(data.GetPointData()),
        **arrays(data.GetFieldData()),
    }
    return {
        **values,
        "centres": centres,
        "corners": corners,
        "points": points if path.suffix == ".vtp" else [],
    }


series = Path(sys.argv[1])
entries = ElementTree.parse(series).iter("DataSet")
print(
    json.dumps(
        [
            {"time": float(e.get("timestep")), **frame(series.parent / e.get("file"))}
            for e in entries
        ]
    )
)
