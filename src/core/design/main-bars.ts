import { hasMoment, type Beam, type Zone } from "../beam";
import { demandOf } from "../checks/state";
import { exceeds } from "../numeric";
import { clearWidth } from "../section/geometry";
import { barsToBalance } from "../section/limit-state";
import { methodOf } from "../section/method";
import type { Section } from "../section/section";
import { maxGap } from "../standards/is456/26.3-bar-spacing";
import { AsMax, AstMin } from "../standards/is456/26.5.1-beam-steel";
import { Mt } from "../standards/is456/41-torsion";
import { catalogue, firstWithArea, type BarChoice, type Catalogue } from "./catalogue";

/** One face of one zone while its bars are being chosen. */
export interface Slot {
  top: boolean;
  /** The moment that puts it in tension, kNm. */
  moment: number;
  /** Whether it will be checked as tension steel. */
  inTension: boolean;
  /** The least area that anything but its own moment asks of it, mm². */
  floor: number;
  choice: BarChoice | null;
}

export interface ZoneSlots {
  bottom: Slot;
  top: Slot;
}

const MOST_ROUNDS = 40;
/** Half the smallest usual bar: the best that the centroid of any choice can do, mm. */
const LEAST_CENTROID = 6;

export function slotsOf(beam: Beam, zone: Zone): ZoneSlots {
  const torsionMoment = zone.Tu > 0 ? Mt(zone.Tu, beam.b, beam.D) : 0;
  const sagging = demandOf(beam, zone, false, torsionMoment);
  const hogging = demandOf(beam, zone, true, torsionMoment);
  const unbent = !hasMoment(zone);
  return {
    bottom: { top: false, moment: sagging, inTension: sagging > 0 || unbent, floor: 0, choice: null },
    top: {
      top: true,
      moment: hogging,
      inTension:
        hogging > 0 || (unbent && beam.support !== "simple" && (zone.name !== "" || beam.support === "cantilever")),
      floor: 0,
      choice: null,
    },
  };
}

/** Chooses the top and bottom bars of every zone, for one size of link. */
export class BarChooser {
  private readonly choices: Catalogue;
  private readonly inset: number;

  constructor(
    private readonly beam: Beam,
    link: number,
    private readonly zones: ZoneSlots[],
  ) {
    this.choices = catalogue(clearWidth(beam, link), beam.cover, beam.options);
    this.inset = beam.cover + link;
  }

  /** Each face affects what the other needs, so they are chosen in turn until both hold. False where nothing fits. */
  choose(): boolean {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      if (!this.chooseFace("bottom", "top")) return false;
      // 26.2.3.3(a): a third of the span's bars run into the supports.
      if (this.zones.length > 1) {
        const third = (this.zones[1].bottom.choice?.steel.area ?? 0) / 3;
        const short = [this.zones[0].bottom, this.zones[2].bottom].filter((slot) => raise(slot, third));
        if (short.length > 0) continue;
      }
      if (!this.chooseFace("top", "bottom")) return false;
      let settled = true;
      for (const { bottom, top } of this.zones) settled = this.holds(bottom, top) && this.holds(top, bottom) && settled;
      if (settled) return true;
    }
    return false;
  }

  private section(slot: Slot, choice: BarChoice | null, other: BarChoice | null): Section {
    const { b, D, d, dc, bf, Df, fck, fy } = this.beam;
    return {
      b,
      d: d || D - this.inset - (choice?.layout.centroid ?? LEAST_CENTROID),
      Ast: choice?.steel.area ?? 0,
      Asc: other?.steel.area ?? 0,
      dc: dc || this.inset + (other?.layout.centroid ?? LEAST_CENTROID),
      bf: slot.top ? 0 : bf,
      Df: slot.top ? 0 : Df,
      fck,
      fy,
      barSize: choice?.steel.largest ?? 0,
    };
  }

  /** The area that a slot needs at the depth that these bars would have, mm². */
  private needed(slot: Slot, choice: BarChoice | null, other: Slot): number {
    if (!slot.inTension) return slot.floor;
    const o = this.beam.options;
    const s = this.section(slot, choice, other.choice);
    if (s.d <= s.dc) return Infinity;
    const forStrength = slot.moment > 0 ? (methodOf(o).requiredSteel(slot.moment, s, o)?.Ast ?? Infinity) : 0;
    // Minimum steel falls with d, so it cannot bound the search from below until the bars are known.
    return Math.max(slot.floor, forStrength, choice ? AstMin(s.b, s.d, s.fy) : 0.8 * AstMin(s.b, s.d, s.fy));
  }

  private least(choices: readonly BarChoice[], slot: Slot, other: Slot, atLeast: number): BarChoice | null {
    const most = AsMax(this.beam.b, this.beam.D);
    const widest = slot.inTension ? maxGap(this.beam.fy) : Infinity;
    for (let i = firstWithArea(choices, atLeast); i < choices.length; i++) {
      const choice = choices[i];
      if (choice.steel.area > most) break;
      if (choice.layout.outerGap <= widest && choice.steel.area >= this.needed(slot, choice, other)) return choice;
    }
    return null;
  }

  /** Across three zones the corner bars run through, so all take the one size that gives the least steel. */
  private chooseFace(face: keyof ZoneSlots, opposite: keyof ZoneSlots): boolean {
    const { zones } = this;
    if (zones.length === 1) {
      const { [face]: slot, [opposite]: other } = zones[0];
      slot.choice = this.least(this.choices.all, slot, other, this.needed(slot, null, other));
      return slot.choice !== null;
    }
    const bounds = zones.map((zone) => this.needed(zone[face], null, zone[opposite]));
    let leastTotal = Infinity;
    for (const choices of this.choices.byCorner) {
      const picks = zones.map((zone, i) => this.least(choices, zone[face], zone[opposite], bounds[i]));
      // The middle zone is twice as long as each end.
      const total = picks.reduce((sum, pick, i) => sum + (pick?.steel.area ?? Infinity) * (i === 1 ? 2 : 1), 0);
      if (total >= leastTotal) continue;
      leastTotal = total;
      zones.forEach((zone, i) => (zone[face].choice = picks[i]));
    }
    return leastTotal < Infinity;
  }

  /** Analyses the bars chosen, and raises a floor where they fall short. */
  private holds(slot: Slot, other: Slot): boolean {
    if (!slot.inTension) return true;
    const o = this.beam.options;
    const s = this.section(slot, slot.choice, other.choice);
    if (s.d <= s.dc) return !raise(slot, Infinity);
    const Asc = o.workingStress
      ? slot.moment && (methodOf(o).requiredSteel(slot.moment, s, o)?.Asc ?? Infinity)
      : barsToBalance(s, o);
    if (raise(other, Asc)) return false;
    const { capacity, sectionClass } = methodOf(o).analyse(s, o);
    if (sectionClass === "over-reinforced" && !o.workingStress) return !raise(other, s.Asc + 1);
    return !exceeds(slot.moment / capacity) || !raise(slot, s.Ast + 1);
  }
}

/** Makes a slot take at least this area next time. False where it already has it. */
export function raise(slot: Slot, area: number): boolean {
  if ((slot.choice?.steel.area ?? 0) >= area) return false;
  slot.floor = Math.max(slot.floor, area);
  return true;
}
