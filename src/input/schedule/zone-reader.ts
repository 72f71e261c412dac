import { InputError } from "../../core/errors";
import { memoize } from "../../core/memo";
import { NO_DIAGRAMS, type Region } from "../../core/model/forces";
import type { Span } from "../../core/model/member";
import { addSteel, type Links, type Steel } from "../../core/model/reinforcement";
import {
  hasSameSteel,
  THREE_ZONES,
  WHOLE_SPAN,
  zoneOf,
  type Zone,
  type ZoneExtent,
  type ZoneName,
} from "../../core/model/zone";
import { readSteel } from "../../notation/bars";
import { isNothing, saysNone, textOf } from "../../notation/cell";
import { readLinks } from "../../notation/links";
import { readForce, readMoment, type Reader } from "../../notation/quantities";
import { ACTION_FIELDS, type Field } from "../fields";
import type { Column } from "../headings/columns";
import type { Meaning } from "../headings/heading";
import { readRegion, type RegionSources } from "./region-reader";
import type { Cursor, FieldSource, SourceMaker } from "./source";

type ColumnWithMeaning = Column & { meaning: Meaning };
type Read<T> = (cursor: Cursor) => T | null;

export type ZoneReading = Pick<Span, "zones" | "steelByRole" | "forces">;

interface ZoneSources extends RegionSources {
  extent: ZoneExtent;
  steel: Record<"Ast" | "Asc" | "Bottom" | "Top", Read<Steel>>;
  links: Read<Links>;
}

/** Extra bars that name no zone lie where they are needed: at the top over the supports, at the bottom in the span. */
function whereOf({ where, extra, field }: Meaning): Meaning["where"] {
  return where || !extra ? where : field === "Top" ? "ends" : "mid";
}

function covers(meaning: Meaning, zone: ZoneName): boolean {
  const where = whereOf(meaning);
  return where === "" || where === zone || (where === "ends" && zone !== "mid");
}

function isShared({ meaning }: ColumnWithMeaning): boolean {
  return meaning.part === "diameter" || meaning.part === "legs";
}

function givesAmount(columns: ColumnWithMeaning[]): boolean {
  return columns.some(({ meaning }) => meaning.part === "count" || meaning.part === "spacing");
}

/** Puts tension and compression steel at the faces that the zone's moment shows. */
function withSteelByRole(
  zone: Zone,
  Ast: Steel | null,
  Asc: Steel | null,
  { sagging, hogging }: Region,
  cantilever: boolean,
): Zone {
  if (!Ast && !zone.bottom && !zone.top)
    throw new InputError("Ast is missing: there is compression steel but no tension steel.");
  if (sagging && hogging)
    throw new InputError(
      "Ast and Asc do not say which face is which, and this beam both sags and hogs: name the steel Bottom and Top.",
    );
  const [top, bottom] = hogging || (cantilever && !sagging) ? [Ast, Asc] : [Asc, Ast];
  if ((top && zone.top) || (bottom && zone.bottom))
    throw new InputError("The steel is given both as Ast or Asc and as Bottom or Top: keep one.");
  return zoneOf(zone, zone.top ?? top, zone.bottom ?? bottom, zone.links);
}

/** Reads the steel, links and actions of a row's zones. */
export class ZoneReader {
  readonly zoned: boolean;
  /** The moments come by zone or as extremes, or a design will write them so. */
  readonly enveloped: boolean;
  /** What a row with zones should say about actions that name none. */
  readonly caveat: string;
  private readonly columns: ColumnWithMeaning[];
  private readonly zones: ZoneSources[];
  /** For a row that is one section among zoned rows; null where the schedule has no such rows. */
  private readonly whole: ZoneSources | null;
  private readonly zoneForces: Column[];

  /** `withSteel` is false for a design, which disregards the steel that is there. `analysed` gives a design zones. */
  constructor(
    columns: Column[],
    private readonly make: SourceMaker,
    private readonly withSteel: boolean,
    analysed: boolean,
  ) {
    this.columns = columns.filter((column): column is ColumnWithMeaning => column.meaning !== null);
    const actions = this.columns.filter(({ meaning }) => ACTION_FIELDS.includes(meaning.field));
    this.enveloped =
      analysed ||
      actions.some(({ meaning }) => meaning.where !== "" || (meaning.field === "Mu" && meaning.sense !== "")) ||
      actions.filter(({ meaning }) => meaning.field === "Mu").length > 1;
    this.zoned = withSteel ? this.columns.some(({ meaning }) => whereOf(meaning) !== "") : this.enveloped;
    this.zones = (this.zoned ? THREE_ZONES : WHOLE_SPAN).map((extent) => this.sourcesOf(extent));
    this.whole = this.zoned && withSteel ? this.sourcesOf(WHOLE_SPAN[0]) : null;
    this.zoneForces = actions.filter(({ meaning }) => meaning.where !== "");
    const unplaced = (field: Field): boolean =>
      actions.some(({ meaning }) => meaning.field === field && !meaning.where && !meaning.sense);
    const caveats = [
      unplaced("Mu") && "Mu names no zone, so it is taken at mid-span if it sags and at the ends if it hogs.",
      unplaced("Vu") && "Vu names no zone, so it is taken in all three.",
    ];
    this.caveat = this.whole ? caveats.filter(Boolean).join(" ") : "";
  }

  /** A row with the same steel throughout and no force by zone is one section, unless `keepZones`. */
  read(cursor: Cursor, cantilever: boolean, keepZones: boolean): ZoneReading {
    const reading = this.readZones(cursor, cantilever);
    const { zones, steelByRole, forces } = reading;
    if (!this.whole || keepZones || this.zoneForces.some(({ index }) => !isNothing(cursor.cells[index])))
      return reading;
    const [left, mid, right] = zones;
    const region = readRegion(this.whole, "", cursor, cantilever);
    // Ast lies at the top where a hogging Mu acts, which is at the ends, and at the bottom in between.
    const middle = steelByRole && region.hogging && !cantilever ? zoneOf(mid, mid.bottom, mid.top, mid.links) : mid;
    if (!hasSameSteel(left, middle) || !hasSameSteel(middle, right)) return reading;
    if (steelByRole && region.unsigned) region.sagging = null;
    return {
      zones: [zoneOf(WHOLE_SPAN[0], left.top, left.bottom, left.links)],
      steelByRole,
      forces: { ...forces, regions: [region] },
    };
  }

  private readZones(cursor: Cursor, cantilever: boolean): ZoneReading {
    const regions = this.zones.map((sources) => readRegion(sources, sources.extent.name, cursor, cantilever));
    let steelByRole = false;
    const zones = this.zones.map(({ extent, steel, links }, i): Zone => {
      if (!this.withSteel) return zoneOf(extent, null, null, null);
      const byFace = zoneOf(extent, steel.Top(cursor), steel.Bottom(cursor), links(cursor));
      const Ast = steel.Ast(cursor);
      const Asc = steel.Asc(cursor);
      if (!Ast && !Asc) return byFace;
      steelByRole = true;
      if (regions[i].unsigned) regions[i].sagging = null;
      return withSteelByRole(byFace, Ast, Asc, regions[i], cantilever);
    });
    return { zones, steelByRole, forces: { regions, diagrams: NO_DIAGRAMS, enveloped: this.enveloped } };
  }

  private sourcesOf(extent: ZoneExtent): ZoneSources {
    const { name } = extent;
    const inZone = (field: Field): ColumnWithMeaning[] =>
      this.columns.filter(({ meaning }) => meaning.field === field && covers(meaning, name));
    const actions = (field: Field, reader: Reader<number>): FieldSource<number>[] =>
      (inZone(field).length > 0 ? inZone(field) : [null]).map((column) => this.make(field, column, reader));
    const steel = (field: Field): Read<Steel> => this.steelOf(field, inZone(field));
    return {
      extent,
      steel: { Ast: steel("Ast"), Asc: steel("Asc"), Bottom: steel("Bottom"), Top: steel("Top") },
      links: this.firstGiven("Stirrups", inZone("Stirrups"), readLinks),
      moments: actions("Mu", readMoment).map((source) => {
        const meaning = source.column?.meaning;
        const unplaced = name !== "" && this.withSteel && !meaning?.where && !meaning?.sense;
        return { source, sense: meaning?.sense ?? "", unplaced };
      }),
      shears: actions("Vu", readForce),
      torsions: actions("Tu", readMoment),
    };
  }

  /** Straight bars, then further layers, then extra bars. */
  private steelOf(field: Field, columns: ColumnWithMeaning[]): Read<Steel> {
    const groupOf = ({ meaning }: ColumnWithMeaning): number => Math.max(1, meaning.layer) * 2 + Number(meaning.extra);
    const inGroup = (group: number): ColumnWithMeaning[] => columns.filter((column) => groupOf(column) === group);
    const groups = [...new Set(columns.map(groupOf))].filter((group) => group !== 2).sort((a, b) => a - b);
    return groups.reduce<Read<Steel>>(
      (inner, group) => {
        const more = this.firstGiven(null, inGroup(group), readSteel);

        const newLayer = group % 2 === 0 || (group > 3 && !groups.includes(group - 1));
        // The same bars must give the same object, by which their layout is remembered.
        const joined = memoize((total: Steel) => memoize((extra: Steel) => addSteel(total, extra, newLayer)));
        return (cursor) => {
          const [total, extra] = [inner(cursor), more(cursor)];
          if (!total || !extra) return total ?? extra;
          return total.count && extra.count ? joined(total)(extra) : addSteel(total, extra, newLayer);
        };
      },
      this.firstGiven(field, inGroup(2), readSteel),
    );
  }

  /** The zone's own column where it is filled, else the one for both ends, else the one for the whole beam. A `nil` ends the search. */
  private firstGiven<T>(field: Field | null, columns: ColumnWithMeaning[], reader: Reader<T>): Read<T> {
    const rank = ({ meaning }: ColumnWithMeaning): number =>
      meaning.where === "" ? 2 : meaning.where === "ends" ? 1 : 0;
    const ranks = [0, 1, 2]
      .map((level) => columns.filter((column) => rank(column) === level))
      .filter((group) => group.length > 0);
    const reads = (ranks.length > 0 ? ranks : [[]]).map((group, i, all) =>
      // A diameter that only serves the zones' counts or spacings is no call-out by itself.
      i > 0 && givesAmount(all.slice(0, i).flat()) && all.slice(i).flat().every(isShared)
        ? () => null
        : this.callOut(i === all.length - 1 ? field : null, group, all.slice(i + 1).flat(), reader),
    );
    return reads.reduceRight(
      (wider, own, i) => (cursor) =>
        own(cursor) ?? (ranks[i].some(({ index }) => saysNone(cursor.cells[index])) ? null : wider(cursor)),
    );
  }

  /** A call-out from one column, or from columns for its count, diameter, legs and spacing. `wider` gives the parts that it lacks. */
  private callOut<T>(
    field: Field | null,
    own: ColumnWithMeaning[],
    wider: ColumnWithMeaning[],
    reader: Reader<T>,
  ): Read<T> {
    if (own.every(({ meaning }) => meaning.part === "")) {
      const source = this.make(field, own[0] ?? null, reader);
      return (cursor) => source.read(cursor);
    }
    const columnsFor = (...parts: Meaning["part"][]): ColumnWithMeaning[] =>
      [...[...own].reverse(), ...wider].filter(({ meaning }) => parts.includes(meaning.part));
    // One column gives the spacing, as its heading may have a unit.
    const spacing = columnsFor("spacing").slice(0, 1);
    const source = this.make(field, spacing[0] ?? own[0], reader);
    const parts = [columnsFor("count"), columnsFor("legs"), columnsFor("diameter", ""), spacing];
    const telling = own.filter(({ meaning }) => meaning.part !== "legs" || own.length === 1);
    return (cursor) => {
      const isFilled = ({ index }: Column): boolean => !isNothing(cursor.cells[index]);
      if (!telling.some(isFilled)) return null;
      const [count, legs, diameter, pitch] = parts.map((columns) => {
        const column = columns.find(isFilled);
        const text = column ? textOf(cursor.cells[column.index]) : "";
        return column && !own.includes(column) && own.includes(spacing[0]) ? text.replace(/@.*/s, "") : text;
      });
      if (!count && !diameter && !pitch) return null;
      const text = `${count && `${count} nos `}${legs && `${parseInt(legs)}L `}T${diameter.replace(/^[ty#]/i, "")}${pitch && `@${pitch}`}`;
      return source.parse(text.replace(/T(?=\d+ ?L)/i, ""), cursor);
    };
  }
}
