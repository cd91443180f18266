"""A reader of binary glTF that shares no code with the writer."""

import json
import struct

import numpy as np
from scipy.spatial.transform import Rotation

_TYPES = {5126: "<f4", 5123: "<u2", 5125: "<u4"}
_WIDTHS = {"SCALAR": 1, "VEC3": 3, "VEC4": 4}


class Gltf:
    def __init__(self, content):
        magic, version, length, text_length, kind = struct.unpack_from("<4sIII4s", content)
        assert (magic, version, length, kind) == (b"glTF", 2, len(content), b"JSON")
        assert text_length % 4 == 0
        self.document = json.loads(content[20 : 20 + text_length])
        self.buffer = content[28 + text_length :]
        assert content[20 + text_length : 28 + text_length] == struct.pack(
            "<I4s", len(self.buffer), b"BIN"
        )
        nodes = self.document["nodes"]
        self.parts = {node["name"]: index for index, node in enumerate(nodes) if "mesh" in node}

    def read(self, index):
        accessor = self.document["accessors"][index]
        start = self.document["bufferViews"][accessor["bufferView"]]["byteOffset"]
        width, kind = _WIDTHS[accessor["type"]], _TYPES[accessor["componentType"]]
        rows = np.frombuffer(self.buffer, kind, accessor["count"] * width, start).reshape(-1, width)
        assert start % 4 == 0
        assert [accessor["min"], accessor["max"]] == [rows.min(0).tolist(), rows.max(0).tolist()]
        return rows

    def triangles(self, label, frame=None):
        """In the frame of the shapes, where z is up: at rest, or at a frame of the animation."""
        node = dict(self.document["nodes"][self.parts[label]])
        for animation in self.document["animations"] if frame is not None else []:
            for channel in animation["channels"]:
                if channel["target"]["node"] == self.parts[label]:
                    output = animation["samplers"][channel["sampler"]]["output"]
                    node[channel["target"]["path"]] = self.read(output)[frame].astype(float)
        (primitive,) = self.document["meshes"][node["mesh"]]["primitives"]
        points = self.read(primitive["attributes"]["POSITION"]).astype(float) * node.get("scale", 1)
        points = Rotation.from_quat(node["rotation"]).apply(points) + node["translation"]
        return points[self.read(primitive["indices"]).reshape(-1, 3)]
