import type { CellRef, InputError } from "../../core/errors";
import { actionsOf, greaterActions, regionOf, type Actions, type Forces, type Station } from "../../core/model/forces";
import type { KN, KNm, Mm } from "../../core/model/units";
import { THREE_ZONES } from "../../core/model/zone";
import { roundedUp } from "../../core/numeric";
import type { Field } from "../fields";

/** A row of the user's own sheet. */
export type RowOrigin = CellRef & { row: number };

/** What x is in a diagram's stations: mm, a distance with no unit, or a share of the span. */
export type StationUnit = "mm" | "bare" | "fraction";

export interface NamedDiagram {
  combination: string;
  measure: StationUnit;
  stations: Station[];
}

/** One end of a frame. What the export does not give is empty or null. */
export interface FrameEnd {
  joint: string;
  /** From the joint to the face of the support. */
  offset: Mm | null;
  /** Whether the major-axis moment is released. */
  released: boolean | null;
}

/** What the tables of an export give for one beam. */
export class BeamForces {
  uniqueName = "";
  section = "";
  /** The cell that names the section. */
  sectionPlace: { text: string; cell: CellRef } | null = null;
  /** A material that is assigned to the frame in place of its section's. */
  material = "";
  /** 0 where no table gives it. */
  b: Mm = 0;
  D: Mm = 0;
  length: Mm = 0;
  /** Grades, cover and the like, as their readers give them. */
  readonly fields = new Map<Field, string | number>();
  readonly ends: readonly [FrameEnd, FrameEnd] = [
    { joint: "", offset: null, released: null },
    { joint: "", offset: null, released: null },
  ];
  /** Null where no table says. */
  isBeam: boolean | null = null;
  /** Where it comes from a table that mixes beams with other frames: what to do if it may be one. */
  mixedWithFrames = "";

  /** Sizes. */
  compression: KN = 0;
  tension: KN = 0;
  minorMoment: KNm = 0;
  minorShear: KN = 0;
  readonly diagrams = new Map<string, NamedDiagram>();
  /** Whether a table of forces lists the beam, and whether any of those rows was taken. */
  listed = false;
  taken = false;
  /** Some of its moments have their sense from their sign alone. */
  signed = false;
  /** Cases that were taken although nothing marks them as combinations. */
  readonly unmarkedCases = new Set<string>();
  /** Of an envelope's Max and Min, those that the table gives. */
  readonly extremes = new Set<string>();
  /** The option words that it waits for. */
  readonly needs: string[] = [];
  /** Nonlinear cases that were left out, although they are often factored. */
  nonlinearCase = "";
  /** The headings of columns whose figures were not read. */
  readonly unread = new Set<string>();
  /** Sentences for the beam's row, and the first thing that stops its design. */
  readonly notes: string[] = [];
  error: InputError | null = null;
  private readonly byZone = THREE_ZONES.map(() => actionsOf(0, 0, 0, 0));

  constructor(
    readonly story: string,
    readonly label: string,
    /** The first row of its forces. */
    public origin: RowOrigin,
  ) {}

  list({ sheet, row }: RowOrigin): void {
    if (!this.listed) this.origin = { sheet, row };
    this.listed = true;
  }

  /** `refusal` names the cell, where two rows differ. */
  give(field: Field, value: string | number, refusal: (why: string) => InputError): void {
    const known = this.fields.get(field) ?? value;
    if (known !== value) throw refusal(`gives ${field} as ${value}, but an earlier row of the beam gives ${known}.`);
    this.fields.set(field, value);
  }

  /** `key` tells the diagrams apart, where two tables have the same combination. */
  addStation(combination: string, station: Station, measure: StationUnit = "mm", key = combination): void {
    const diagram = this.diagrams.get(key);
    if (diagram) diagram.stations.push(station);
    else this.diagrams.set(key, { combination, measure, stations: [station] });
  }

  addToZone(index: number, { M, V, T }: Station): void {
    const actions = actionsOf(M ?? 0, -(M ?? 0), Math.abs(V ?? 0), Math.abs(T ?? 0));
    this.byZone[index] = greaterActions(this.byZone[index], actions);
  }

  /** Positive in tension. */
  addAxialForce(force: KN): void {
    this.tension = Math.max(this.tension, force);
    this.compression = Math.max(this.compression, -force);
  }

  /** `scaleOf` gives the mm in one unit of x. */
  forces(scaleOf: (measure: StationUnit) => number): Forces {
    const rounded = ({ sagging, hogging, Vu, Tu }: Actions): Actions =>
      actionsOf(roundedUp(sagging), roundedUp(hogging), roundedUp(Vu), roundedUp(Tu));
    const diagrams = [...this.diagrams.values()];
    for (const diagram of diagrams) {
      if (diagram.measure === "mm") continue;
      const scale = scaleOf(diagram.measure);
      for (const station of diagram.stations) station.x *= scale;
      diagram.measure = "mm";
    }
    return {
      regions: this.byZone.map(rounded).map(regionOf),
      diagrams: diagrams.map(({ stations }) => stations),
      combinations: diagrams.map(({ combination }) => combination),
      enveloped: true,
    };
  }
}
