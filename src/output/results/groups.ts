import { arrangementOf, sizeOf, steelPerMetre } from "../../core/design/types-arrangement";
import type { Beam } from "../../core/model/member";
import type { Schedule } from "../../input/schedule/schedule";
import { columnLetters } from "../../notation/cell";
import { resultOf } from "./results";
import type { RowResult } from "./row-result";

const known = new WeakMap<Schedule, Map<string, string>>();

function soundBeam({ status, beam }: RowResult): Beam | null {
  return status === "FAIL" ? null : beam;
}

/** The arrangements of each size are lettered from the lightest, so neither the order of the rows nor another size changes a name. */
function namesIn(results: Iterable<RowResult>): Map<string, string> {
  const sizes = new Map<string, Map<string, number>>();
  for (const result of results) {
    const beam = soundBeam(result);
    if (!beam) continue;
    const weights = sizes.get(sizeOf(beam)) ?? new Map<string, number>();
    sizes.set(sizeOf(beam), weights.set(arrangementOf(beam), steelPerMetre(beam)));
  }
  return new Map(
    [...sizes].flatMap(([size, weights]) =>
      [...weights]
        .sort(([a, first], [b, second]) => first - second || (a < b ? -1 : 1))
        .map(([arrangement], i) => [arrangement, `${size}-${columnLetters(i)}`] as const),
    ),
  );
}

export function resultsOf(schedule: Schedule): RowResult[] {
  return schedule.kinds.beams.map((row) => resultOf(schedule, row));
}

/**
 * The name that beams of one size and steel share, such as `230x450-B`; empty for one that fails or is an error.
 * `all` is the results of the whole schedule, where the caller has them already.
 */
export function groupOf(result: RowResult, schedule: Schedule, all?: readonly RowResult[]): string {
  const beam = soundBeam(result);
  if (!beam) return "";
  if (!known.has(schedule)) known.set(schedule, namesIn(all ?? resultsOf(schedule)));
  return known.get(schedule)?.get(arrangementOf(beam)) ?? "";
}
