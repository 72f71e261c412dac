import { ZONE_NAMES, type Actions } from "../../core/beam";

function noActions(): Actions {
  return { sagging: 0, hogging: 0, Vu: 0, Tu: 0 };
}

const KEYS = ["sagging", "hogging", "Vu", "Tu"] as const;

function widen(envelope: Actions, actions: Actions): void {
  for (const key of KEYS) envelope[key] = Math.max(envelope[key], actions[key]);
}

/** The extremes that a force table gives for one beam. */
export class BeamForces {
  uniqueName = "";
  section = "";
  /** mm; 0 where no table gives it. */
  b = 0;
  D = 0;
  length = 0;
  Pu = 0;
  minorMoment = 0;
  /** Whether a table of forces lists the beam, and whether any of those rows was taken. */
  listed = false;
  taken = false;
  error = "";
  private readonly atStations = new Map<number, Actions>();
  private atZones: Actions[] | null = null;

  constructor(
    readonly story: string,
    readonly label: string,
  ) {}

  /** `station` is in mm from the start. */
  atStation(station: number): Actions {
    let actions = this.atStations.get(station);
    if (!actions) this.atStations.set(station, (actions = noActions()));
    return actions;
  }

  inZone(index: number): Actions {
    return (this.atZones ??= ZONE_NAMES.map(noActions))[index];
  }

  /** Stations start at a support's face, so the first one tells how far the last is from the far joint. */
  get span(): number {
    const stations = this.sortedStations();
    return this.length || (stations.length > 1 ? stations[0] + stations[stations.length - 1] : 0);
  }

  /** Left, mid and right. Zones meet at the quarter points, where the forces are interpolated and count for both. */
  zones(): Actions[] {
    const zones = this.atZones?.map((actions) => ({ ...actions })) ?? ZONE_NAMES.map(noActions);
    const stations = this.sortedStations();
    if (stations.length === 0) return zones;
    const [first, last] = [stations[0], stations[stations.length - 1]];
    const bounds = [0, 0.25, 0.75, 1].map((share) => first + share * (last - first));
    zones.forEach((zone, i) => {
      for (const station of stations)
        if (station >= bounds[i] && station <= bounds[i + 1]) widen(zone, this.atStation(station));
      widen(zone, this.interpolated(stations, bounds[i]));
      widen(zone, this.interpolated(stations, bounds[i + 1]));
    });
    return zones;
  }

  private sortedStations(): number[] {
    return [...this.atStations.keys()].sort((a, b) => a - b);
  }

  private interpolated(stations: number[], at: number): Actions {
    const next = stations.findIndex((station) => station >= at);
    if (next <= 0) return this.atStation(stations[next === 0 ? 0 : stations.length - 1]);
    const [before, after] = [this.atStation(stations[next - 1]), this.atStation(stations[next])];
    const share = (at - stations[next - 1]) / (stations[next] - stations[next - 1]);
    const actions = noActions();
    for (const key of KEYS) actions[key] = before[key] + share * (after[key] - before[key]);
    return actions;
  }
}
