import { rowOf } from "../input/beam-table";
import { accountOf } from "../output/working/beam-account";
import { definitionsOf, whereText } from "../output/working/definitions";
import { stepText } from "../output/working/step-text";
import { EXIT_CODES, type Flags } from "./command";
import { readInput } from "./input";
import { print, printable } from "./terminal";

/** `trace`. Returns the exit code. */
export async function runTrace(file: string, mark: string, flags: Flags): Promise<number> {
  const { run } = await readInput(file, flags, { job: flags.design ? "design" : null });
  const { title, result, governing, parts } = accountOf(run, rowOf(run.table, mark));
  const known = new Set<string>();
  const working = parts.flatMap(({ title: part, outcome, steps }) => [
    "",
    `${part} ${outcome}`.trim(),
    ...steps.flatMap((step, i) => [
      ...(step.place && step.place !== steps[i - 1]?.place ? [`  [${step.place}]`] : []),
      `  ${step.clause.padEnd(9)} ${stepText(step)}`,
      ...definitionsOf([step], known).flatMap((symbols) =>
        symbols.length > 0 ? `${"".padEnd(14)}${whereText(symbols)}` : [],
      ),
    ]),
  ]);
  const verdict = [`${title}: ${result.status}. ${governing}`.trim(), result.message].filter(Boolean);
  print([...verdict, ...working].map(printable));
  return EXIT_CODES[result.status];
}
