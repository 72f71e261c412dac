import {
  DimensionType,
  LinearDimension,
  LWPolylineFlags,
  TextHorizontalAlignment,
  type DxfBlock,
  type DxfDocument,
  type Dxfier,
  type vec3_t,
} from "@tarikjabiri/dxf";
import { oneLine } from "./detail/lettering";
import {
  dimensionText,
  exploded,
  FONT_SIZE,
  type DimensionShape,
  type DrawingLayer,
  type Point,
  type Shape,
  type ShapeGroup,
  type Text,
} from "./shapes";

// Shapes as the entities of a DXF, where y runs upwards.

/** Each layer with its colour number and line type. */
export const DXF_LAYERS = {
  "BEAM-CONCRETE": [7, "Continuous"],
  "BEAM-SUPPORTS": [8, "Continuous"],
  "BEAM-CENTRES": [8, "CENTER"],
  "BEAM-FACES": [8, "DASHED"],
  "BEAM-BARS": [1, "Continuous"],
  "BEAM-SIDE-BARS": [6, "Continuous"],
  "BEAM-LINKS": [3, "Continuous"],
  "BEAM-DIMENSIONS": [7, "Continuous"],
  "BEAM-LABELS": [7, "Continuous"],
  "BEAM-TITLES": [7, "Continuous"],
} as const;

const LAYER_OF: Partial<Record<DrawingLayer, keyof typeof DXF_LAYERS>> = {
  concrete: "BEAM-CONCRETE",
  support: "BEAM-SUPPORTS",
  centre: "BEAM-CENTRES",
  zone: "BEAM-FACES",
  bars: "BEAM-BARS",
  steel: "BEAM-BARS",
  "side-bars": "BEAM-SIDE-BARS",
  link: "BEAM-LINKS",
  dimension: "BEAM-DIMENSIONS",
  heading: "BEAM-TITLES",
};

/** A DXF gives the height of capitals: here in pixels. */
export const CAPITAL_HEIGHT = Math.round(0.716 * FONT_SIZE * 2) / 2;
/** The flag of a block with no name. */
const ANONYMOUS = 1;
const ALIGNMENT = { start: undefined, middle: TextHorizontalAlignment.Center, end: TextHorizontalAlignment.Right };

/** Where shapes are going. */
export interface DxfTarget {
  document: DxfDocument;
  block: DxfBlock;
  /** Where the shapes' origin lies. */
  origin: Point;
  pen: number;
  written: DxfBlocks;
}

/** The blocks of a file so far. */
export interface DxfBlocks {
  /** The name of the block for each key: of parts, and of the pictures that dimensions share. */
  parts: Map<string, string>;
  shared: Map<string, string>;
  /** How many pictures of dimensions there are, and how many there may be before dimensions share them. */
  pictures: number;
  ownPictures: number;
}

/** `^ ` is the format's own caret. The codes `%%c`, `%<` and `\U+` have no escape that all readers know, so a space breaks them. */
function dxfText(words: string): string {
  return oneLine(words).replace(/\^|%(?=[%<])|\\(?=[UM]\+)/gi, "$& ");
}

function rounded(length: number): number {
  return Math.round(length * 10) / 10;
}

function pointOf({ origin }: DxfTarget, point: Point): vec3_t {
  return { x: rounded(origin[0] + point[0]), y: rounded(origin[1] - point[1]), z: 0 };
}

function addText(target: DxfTarget, { at, text, anchor, upright }: Text, layerName: string): void {
  const point = pointOf(target, at);
  target.block.addText(point, CAPITAL_HEIGHT * target.pen, dxfText(text), {
    layerName,
    rotation: upright ? 90 : undefined,
    horizontalAlignment: ALIGNMENT[anchor],
    secondAlignmentPoint: anchor === "start" ? undefined : point,
  });
}

/** A reader shows the picture in a dimension's block, and its audit deletes a dimension that has none. */
function addPicture({ document, written, pen }: DxfTarget, shape: DimensionShape, origin: Point): string {
  const block = document.blocks.addBlock(`*D${++written.pictures}`, document.objects, false);
  block.flags = ANONYMOUS;
  addShapes({ document, block, origin, pen, written }, exploded(shape, pen));
  return block.name;
}

/** The picture of all equal dimensions, about their first point. */
function sharedPicture(target: DxfTarget, shape: DimensionShape): string {
  const { shared } = target.written;
  const { from, to, offset, text, shift } = shape;
  const key = `${to[0] - from[0]} ${to[1] - from[1]} ${offset} ${shift} ${text}`;
  const name = shared.get(key) ?? addPicture(target, shape, [-from[0], from[1]]);
  shared.set(key, name);
  return name;
}

/** A dimension with a picture of its own, or a clone, which inserts a shared picture at its first point. */
class SiteDimension extends LinearDimension {
  isClone = false;

  protected override dxfyChild(dx: Dxfier): void {
    this.dimensionType = this.isClone ? DimensionType.Default : DimensionType.ReferencedByThis;
    // The library's own insertion point goes in the next subclass, where ezdxf does not look for it.
    if (this.isClone) dx.point3d(this.fisrtPoint, 2);
    super.dxfyChild(dx);
  }
}

function addDimension(target: DxfTarget, shape: DimensionShape, layerName: string): void {
  const { document, origin, written, pen } = target;
  const { from, to, offset, text } = shape;
  const { at, upright } = dimensionText(shape, pen);
  const isClone = written.pictures >= written.ownPictures;
  const entity = new SiteDimension(pointOf(target, from), pointOf(target, to), {
    layerName,
    blockName: isClone ? sharedPicture(target, shape) : addPicture(target, shape, origin),
    styleName: document.dimStyleStandard.name,
    angle: upright ? 90 : 0,
    definitionPoint: pointOf(target, upright ? [to[0] + offset, to[1]] : [to[0], to[1] + offset]),
    middlePoint: pointOf(target, [at[0], at[1] - (CAPITAL_HEIGHT * pen) / 2]),
    // The reader puts the measurement in place of <>, so the text follows an edit.
    text: text.replace(/\d+$/, "<>"),
  });
  target.block.addEntity(entity).isClone = isClone;
}

function addPart(target: DxfTarget, { key, shapes, at, copies, pitch }: ShapeGroup, layerName: string): void {
  const { parts } = target.written;
  let name = parts.get(key);
  if (!name) {
    name = `BEAM-${key.split(" ", 1)[0].toUpperCase()}-${parts.size + 1}`;
    parts.set(key, name);
    addShapes({ ...target, block: target.document.addBlock(name), origin: [0, 0] }, shapes);
  }
  const columnSpacing = Math.round(pitch * 100) / 100;
  const insert = target.block.addInsert(name, pointOf(target, at), { layerName, columnCount: copies, columnSpacing });
  // The library writes an array of blocks under the class of a single one.
  if (copies > 1) Object.assign(insert, { subclassMarker: "AcDbMInsertBlock" });
}

function addShape(target: DxfTarget, shape: Shape, layerName: string): unknown {
  const { block } = target;
  switch (shape.kind) {
    case "line":
      return block.addLine(pointOf(target, shape.from), pointOf(target, shape.to), { layerName });
    case "polyline": {
      const vertices = shape.points.map((point, i) => {
        const bulge = shape.bulges?.[i];
        return { point: pointOf(target, point), bulge: bulge ? -Math.round(bulge * 1e6) / 1e6 : undefined };
      });
      return block.addLWPolyline(vertices, { layerName, flags: shape.closed ? LWPolylineFlags.Closed : undefined });
    }
    case "circle": {
      // Solid: a ring of half the radius, drawn as wide as the radius.
      const [[x, y], radius] = [shape.centre, shape.radius];
      const ends = [-radius / 2, radius / 2].map((by) => ({ point: pointOf(target, [x + by, y]), bulge: 1 }));
      return block.addLWPolyline(ends, { layerName, flags: LWPolylineFlags.Closed, constantWidth: radius });
    }
    case "text":
      return addText(target, shape, layerName);
    case "dimension":
      return addDimension(target, shape, layerName);
    case "part":
      return addPart(target, shape, layerName);
  }
}

export function addShapes(target: DxfTarget, shapes: readonly Shape[]): void {
  for (const shape of shapes) addShape(target, shape, LAYER_OF[shape.layer] ?? "BEAM-LABELS");
}
