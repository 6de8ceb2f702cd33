"""Saves the fields of the folder 'solved' again, in each form of appended data, into copies of it under 'saved'."""

import itertools
import shutil

from paraview import simple
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridWriter

sources = {name: simple.OpenDataFile(f"solved/{name}") for name in ("stress.vtu", "mechanism.vtu")}

folder = shutil.copytree("solved", "saved/default")
for name, source in sources.items():
    simple.SaveData(f"{folder}/{name}", source)

# Save Data offers no choice of header, so the rest go through the writer that it uses.
for base64, zlib, header in itertools.product((0, 1), (0, 1), (32, 64)):
    folder = shutil.copytree("solved", f"saved/base64={base64},zlib={zlib},header={header}")
    for name, source in sources.items():
        writer = vtkXMLUnstructuredGridWriter()
        writer.SetInputData(simple.servermanager.Fetch(source))
        writer.SetFileName(f"{folder}/{name}")
        writer.SetDataModeToAppended()
        writer.SetEncodeAppendedData(base64)
        writer.SetCompressorType(zlib)
        writer.SetHeaderType(header)
        writer.SetBlockSize(1024)
        writer.Write()
