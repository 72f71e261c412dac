import { actionsOfDiagrams, extentOf } from "../../core/analysis/diagrams";
import { actionsOfRegions, asGiven } from "../../core/analysis/regions";
import { apparentSupport } from "../../core/analysis/support";
import {
  actionsOf,
  greaterActions,
  greaterByZone,
  regionOf,
  type Actions,
  type Forces,
  type Station,
} from "../../core/model/forces";
import type { KN, KNm, Mm } from "../../core/model/units";
import { THREE_ZONES } from "../../core/model/zone";
import { roundedUp } from "../../core/numeric";
import { DEFAULT_OPTIONS } from "../../core/options";

/** What the tables of an export give for one beam. */
export class BeamForces {
  uniqueName = "";
  section = "";
  /** 0 where no table gives it. */
  b: Mm = 0;
  D: Mm = 0;
  length: Mm = 0;
  compression: KN = 0;
  tension: KN = 0;
  minorMoment: KNm = 0;
  /** Whether a table of forces lists the beam, and whether any of those rows was taken. */
  listed = false;
  taken = false;
  error = "";
  private readonly byCase = new Map<string, Station[]>();
  private readonly byZone = THREE_ZONES.map(() => actionsOf(0, 0, 0, 0));
  private whole: Forces | null = null;

  constructor(
    readonly story: string,
    readonly label: string,
  ) {}

  /** `name` tells the diagrams apart: one for each combination of each table. */
  addStation(name: string, station: Station): void {
    const diagram = this.byCase.get(name);
    if (diagram) diagram.push(station);
    else this.byCase.set(name, [station]);
    this.whole = null;
  }

  addToZone(index: number, { M, V, T }: Station): void {
    const actions = actionsOf(M ?? 0, -(M ?? 0), Math.abs(V ?? 0), Math.abs(T ?? 0));
    this.byZone[index] = greaterActions(this.byZone[index], actions);
    this.whole = null;
  }

  get forces(): Forces {
    const rounded = ({ sagging, hogging, Vu, Tu }: Actions): Actions =>
      actionsOf(roundedUp(sagging), roundedUp(hogging), roundedUp(Vu), roundedUp(Tu));
    return (this.whole ??= {
      regions: this.byZone.map(rounded).map(regionOf),
      diagrams: [...this.byCase.values()],
      enveloped: true,
    });
  }

  /** Stations start at a support's face, so the first one tells how far the last is from the far joint. */
  get span(): Mm {
    const [first, last] = extentOf(this.forces.diagrams);
    return this.length || (last > first ? first + last : 0);
  }

  /** The greatest forces that the tables give in the left, mid and right zones. */
  zones(): readonly Actions[] {
    const { regions, diagrams } = this.forces;
    if (diagrams.length === 0) return regions.map(asGiven);
    const ofRegions = actionsOfRegions(
      regions,
      this.span || null,
      apparentSupport(this.forces) === "cantilever",
      DEFAULT_OPTIONS,
    );
    return greaterByZone(ofRegions, actionsOfDiagrams(diagrams));
  }
}
