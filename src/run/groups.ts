import { arrangementOf, sizeOf, steelPerMetre } from "../core/design/types-arrangement";
import type { Beam } from "../core/model/member";
import { columnLetters } from "../notation/cell";
import type { RowResult } from "./row-result";

function soundBeam({ status, beam }: RowResult): Beam | null {
  return status === "FAIL" ? null : beam;
}

/** The arrangements of each size are lettered from the lightest, so neither the order of the rows nor another size changes a name. */
export function groupNames(results: Iterable<RowResult>): Map<string, string> {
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

export function groupOf(result: RowResult, names: ReadonlyMap<string, string>): string {
  const beam = soundBeam(result);
  return (beam && names.get(arrangementOf(beam))) ?? "";
}
