import { InputError } from "../../core/errors";
import { startOf } from "../../core/lists";
import { memoize } from "../../core/memo";
import { NeedsOption } from "../schedule/missing";
import type { BeamForces } from "./beam-forces";

export type CaseKind = "combination" | "load case";

const COMBINATION_WORDS = "comb combo combination uls ult ultimate factored dcon udcon clcb glcb env envelope".split(
  " ",
);
const LOAD_WORDS = (
  "dead live imposed self selfweight wall walls finish finishes wind seismic quake earthquake modal snow temp " +
  "dl ll il sw sdl sidl ff wl wx wy wz wlx wly wlz eq ex ey ez eqx eqy eqz el elx ely elz rsx rsy spec specx specy"
).split(" ");

/** What a name suggests. `1.5 Dead` has a factor, and `DL+LL` may have; `EQ +X` names a direction. */
const kindSuggestedBy = memoize((name: string): CaseKind | null => {
  const words = name.toLowerCase().split(/[^a-z]+/);
  if (words.some((word) => COMBINATION_WORDS.includes(word)) || /\d\.\d/.test(name)) return "combination";
  return !/\w ?\+ ?(?![xyz]\b)\w/i.test(name) && words.some((word) => LOAD_WORDS.includes(word)) ? "load case" : null;
});

/** `SLS1`, `Service`, or `1.0DL+1.0LL`. `DL+LL` is too, unless something in it shows a factor. */
const isServiceName = memoize((name: string): boolean => {
  const words = name
    .toLowerCase()
    .split(/[^a-z]+/)
    .filter(Boolean);
  if (words.some((word) => ["sls", "service", "serviceability", "unfactored"].includes(word))) return true;
  const factors = name.match(/\d+(?:\.\d+)?/g) ?? [];
  return (
    name.includes("+") &&
    words.every((word) => LOAD_WORDS.includes(word)) &&
    factors.every((factor) => Number(factor) <= 1)
  );
});

/** `*` stands for any characters. */
function matches(pattern: string, name: string): boolean {
  const parts = pattern.split(/\*+/).map((part) => part.replace(/[^\w\s]/g, "\\$&"));
  return new RegExp(`^${parts.join(".*")}$`, "i").test(name);
}

/** Chooses among the cases of an export. Load cases are not factored, so only combinations count unless the user names others. */
export class Cases {
  /** Every case met, and whether it was taken. */
  readonly taken = new Map<string, boolean>();
  private readonly isChosen: (name: string) => boolean;

  constructor(private readonly chosen: readonly string[]) {
    this.isChosen = memoize((name: string) => chosen.some((pattern) => matches(pattern, name)));
  }

  /** A case of unknown kind is taken, as to leave it out could lose its forces. */
  takes(beam: BeamForces, name: string, kindOf: () => CaseKind | null): boolean {
    const kind = this.chosen.length === 0 ? kindOf() : this.isChosen(name) ? "combination" : "load case";
    if (kind === null) beam.unmarkedCases.add(name);
    this.taken.set(name, kind !== "load case");
    beam.taken ||= kind !== "load case";
    return kind !== "load case";
  }

  requireChosen(): void {
    const names = [...this.taken.keys()];
    const absent = this.chosen.find((pattern) => names.length > 0 && !names.some((name) => matches(pattern, name)));
    if (absent)
      throw new InputError(
        `The option combos names "${absent}", which the table does not have. It has ${startOf(names, 20)}.`,
      );
  }
}

/** Throws where the beam has only load cases. Returns what its row must say of the cases that were taken. */
export function accountForCases(beam: BeamForces, chosen: boolean): string[] {
  const { taken, unmarkedCases, extremes, nonlinearCase } = beam;
  if (!taken)
    throw new NeedsOption(
      "combos",
      "The table has no load combination for this beam, and load cases are not factored. Name those to use with combos=.",
    );
  const names = [...unmarkedCases];
  const loadCases = names.filter((name) => kindSuggestedBy(name) === "load case");
  if (loadCases.length > 0 && !names.some((name) => kindSuggestedBy(name) === "combination"))
    throw new NeedsOption(
      "combos",
      `By their names, these are load cases, which are not factored: ${startOf(loadCases, 5)}. Export the combinations, and name them with combos=, such as combos=ULS*.`,
    );
  const used = [...beam.diagrams.values()].map(({ combination }) => combination);
  if (!chosen && used.length > 0 && used.every(isServiceName))
    throw new NeedsOption(
      "combos",
      `By their names, these combinations are not factored: ${startOf(used, 5)}. Export the factored ones, or name those to use with combos=.`,
    );
  const halfEnvelope = extremes.has("max") !== extremes.has("min");
  return [
    names.length > 0
      ? `The table does not mark its combinations, so every case is taken as factored: ${startOf(names, 5)}. Choose others with combos=.`
      : "",
    halfEnvelope
      ? `The table has only the ${extremes.has("max") ? "Max" : "Min"} rows of an envelope, so the other half of its forces is not checked.`
      : "",
    nonlinearCase && `The nonlinear case ${nonlinearCase} is left out. If it is factored, name it with combos=.`,
  ];
}
