"""Audits the DXF at argv[1] with ezdxf, and prints what it finds there as JSON."""
import json
import math
import sys

import ezdxf
from ezdxf import recover
from ezdxf.addons.drawing.properties import RenderContext

strict = ezdxf.readfile(sys.argv[1]).audit()
document, lenient = recover.readfile(sys.argv[1])
space = document.modelspace()


def dimension(entity):
    picture = list(entity.virtual_entities())
    stroke = list(picture[0].vertices())
    return {
        "misplaced": abs(stroke[0][0] - entity.dxf.defpoint2.x) + math.dist(stroke[-2], entity.dxf.defpoint.vec2),
        "block": entity.dxf.geometry,
        "measured": entity.get_measurement(),
        "text": entity.dxf.text,
        "shown": [text.plain_text() for text in picture if text.dxftype() == "TEXT"],
    }


def bar(entity):
    points = list(entity.vertices())
    return {"width": points[-1][0] - points[0][0], "bulges": [b for (b,) in entity.get_points("b") if b]}


context = RenderContext(document)
context.set_current_layout(space)
parts = [one for insert in space.query("INSERT") for one in document.blocks[insert.dxf.name]]
print(
    json.dumps(
        {
            "faults": [found.message for audit in (strict, lenient) for found in audit.errors + audit.fixes],
            "units": document.units,
            "layers": [layer.dxf.name for layer in document.layers],
            "used": sorted({entity.dxf.layer for entity in [*space, *parts]}),
            "dashed": sorted({one.dxf.layer for one in space if context.resolve_all(one).linetype_pattern}),
            "texts": [text.plain_text() for text in space.query("TEXT")],
            "dimensions": [dimension(entity) for entity in space.query("DIMENSION")],
            "bars": [bar(entity) for entity in space.query('LWPOLYLINE[layer=="BEAM-BARS"]')],
            "links": sum(insert.mcount for insert in space.query('INSERT[layer=="BEAM-LINKS"]')),
            "dots": [2 * one.dxf.const_width for one in parts if one.dxf.layer == "BEAM-BARS" and one.closed],
        }
    )
)
