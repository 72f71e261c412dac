import { DxfDocument, Dxfier, Line, point3d, Units, type DxfInterface } from "@tarikjabiri/dxf";
import { InputError } from "../../core/errors";
import type { Mm } from "../../core/model/units";
import { mapped, type Work } from "../../core/work";
import type { DetailedLine } from "../../run/detailed-lines";
import type { Run } from "../../run/run";
import { alikeLines, type AlikeLines } from "./detail/alike";
import { addShapes, CAPITAL_HEIGHT, DXF_LAYERS, type DxfBlocks } from "./dxf-entities";
import { DRAWING_NOTES, drawingOfAlike, notesDrawing, SITE_PEN } from "./line-drawing";
import { TICK, type Drawing } from "./shapes";

/** More would pass the longest text that JavaScript can hold. */
const MAX_DXF_SPANS = 12_000;
/** Drawings stand in columns of about this height, and this far apart. */
const [COLUMN_HEIGHT, GAP]: Mm[] = [100_000, 600];
/** The height of the view in which the file opens. */
const FIRST_VIEW: Mm = 10_000;

/**
 * So many dimensions have a picture each, as every reader expects: about 600 spans. Later ones share pictures, which
 * makes a large file a third smaller and quicker to write.
 */
const OWN_PICTURES = 5000;

function emptyDocument(): DxfDocument {
  const document = new DxfDocument();
  document.setUnits(Units.Millimeters);
  // The text is UTF-8, but some readers believe the version only where a code page follows it.
  document.header.setVariable("$DWGCODEPAGE", { 3: "ANSI_1252" });
  document.header.setVariable("$MEASUREMENT", { 70: 1 });
  document.header.setVariable("$LTSCALE", { 40: 1 });
  document.activeVPort.viewCenter = [FIRST_VIEW / 2, -FIRST_VIEW / 2];
  document.activeVPort.viewHeight = FIRST_VIEW;
  document.styleStandard.fontFileName = "arial.ttf";
  document.tables.addLType("CENTER", "Centre line", [100, -25, 20, -25]);
  document.tables.addLType("DASHED", "Dashed", [30, -30]);
  for (const [name, [colour, lineType]] of Object.entries(DXF_LAYERS)) document.tables.addLayer(name, colour, lineType);
  // So that a dimension looks the same after it is edited: ticks, and whole numbers above the line.
  Object.assign(document.dimStyleStandard, {
    DIMSCALE: SITE_PEN,
    DIMTXT: CAPITAL_HEIGHT,
    DIMTSZ: TICK,
    DIMASZ: TICK,
    DIMEXO: 2,
    DIMEXE: 0,
    DIMGAP: 3,
    DIMTAD: 1,
    DIMDEC: 0,
  });
  return document;
}

function textOf(parts: readonly DxfInterface[]): string {
  const writer = new Dxfier();
  for (const part of parts) part.dxfy(writer);
  return writer.lines.length > 0 ? `${writer.stringify()}\n` : "";
}

function section(name: string, texts: readonly string[]): string[] {
  return [`0\nSECTION\n2\n${name}\n`, ...texts, "0\nENDSEC\n"];
}

/** The lines that are alike, unless they are too many for one DXF. */
export function fitForDxf(lines: Iterable<DetailedLine>): AlikeLines[] {
  const groups = alikeLines(lines);
  const spans = groups.reduce((sum, [{ detail }]) => sum + (detail?.spans.length ?? 0), 0);
  if (spans <= MAX_DXF_SPANS) return groups;
  throw new InputError(
    `A DXF holds at most ${MAX_DXF_SPANS} different spans, and this has ${spans}. Make one for each part of the schedule.`,
  );
}

/**
 * A DXF that is made a drawing at a time, so that a caller can show progress. Each is written out at once, as the
 * library's objects would take many times the memory. The library numbers them globally: finish one file before the next.
 */
export class DxfFile {
  private readonly document = emptyDocument();
  private readonly written: DxfBlocks;
  private readonly blocks: string[] = [];
  private readonly entities: string[] = [];
  private column = { left: 0, width: 0, height: 0 };

  constructor(ownPictures = OWN_PICTURES) {
    this.written = { parts: new Map(), shared: new Map(), pictures: 0, ownPictures };
    this.place(
      notesDrawing("Notes", ["The drawings are full size, and lettered for plotting at 1:25.", ...DRAWING_NOTES]),
    );
  }

  add(lines: AlikeLines): void {
    this.place(drawingOfAlike(lines));
  }

  private place({ left = 0, width, height, pen = 1, shapes }: Drawing): void {
    const { document, written } = this;
    if (this.column.height > COLUMN_HEIGHT)
      this.column = { left: this.column.left + this.column.width + 2 * GAP, width: 0, height: 0 };
    const { column } = this;
    const origin = [Math.round(column.left - left), -column.height] as const;
    addShapes({ document, block: document.modelSpace, origin, pen, written }, shapes);
    column.width = Math.max(column.width, width);
    column.height += Math.ceil(height) + GAP;
    // The first two blocks are model space and paper space.
    this.blocks.push(textOf(document.blocks.blocks.splice(2)));
    this.entities.push(textOf(document.modelSpace.entities.splice(0)));
  }

  /** The file, in the format of AutoCAD 2007. */
  bytes(): Uint8Array<ArrayBuffer> {
    const { header, classes, tables, blocks, objects } = this.document;
    // The next free handle is that of an entity which is never added.
    header.setVariable("$HANDSEED", { 5: new Line(point3d(), point3d()).handle });
    const text = [
      textOf([header, classes, tables]),
      ...section("BLOCKS", [textOf(blocks.blocks), ...this.blocks]),
      ...section("ENTITIES", this.entities),
      textOf([objects]),
    ];
    return new TextEncoder().encode(text.join(""));
  }
}

/** The drawings of a whole run. */
export function* dxfOf(run: Run): Work<Uint8Array<ArrayBuffer>> {
  const file = new DxfFile();
  yield* mapped(fitForDxf(yield* run.bars()), (alike) => file.add(alike));
  return file.bytes();
}
