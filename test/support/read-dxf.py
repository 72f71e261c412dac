"""Audits the DXF at argv[1] with ezdxf, and prints what it finds there as JSON."""
import json
import sys

import ezdxf
from ezdxf import recover

strict = ezdxf.readfile(sys.argv[1]).audit()
document, lenient = recover.readfile(sys.argv[1])
space = document.modelspace()


def dimension(entity):
    picture = document.blocks[entity.dxf.geometry]
    return {
        "measured": entity.get_measurement(),
        "text": entity.dxf.text,
        "shown": [text.plain_text() for text in picture.query("TEXT")],
    }


def bar(entity):
    points = list(entity.vertices())
    return {"width": points[-1][0] - points[0][0], "bulges": [b for (b,) in entity.get_points("b") if b]}


parts = [one for insert in space.query("INSERT") for one in document.blocks[insert.dxf.name]]
print(
    json.dumps(
        {
            "faults": [found.message for audit in (strict, lenient) for found in audit.errors + audit.fixes],
            "units": document.units,
            "layers": [layer.dxf.name for layer in document.layers],
            "used": sorted({entity.dxf.layer for entity in [*space, *parts]}),
            "texts": [text.plain_text() for text in space.query("TEXT")],
            "dimensions": [dimension(entity) for entity in space.query("DIMENSION")],
            "bars": [bar(entity) for entity in space.query('LWPOLYLINE[layer=="BEAM-BARS"]')],
            "links": sum(insert.mcount for insert in space.query('INSERT[layer=="BEAM-LINKS"]')),
            "dots": [2 * one.dxf.const_width for one in parts if one.dxf.layer == "BEAM-BARS" and one.closed],
        }
    )
)
