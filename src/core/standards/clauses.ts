import { IS_13920_CLAUSES } from "./is13920/clauses";
import { IS_456_CLAUSES } from "./is456/clauses";

/** Each standard with its clauses. Only IS 456 has bare keys; another's begin with its name: "IS 13920 6.3.3". */
const STANDARDS = [
  { name: "IS 456:2000", prefix: "", clauses: IS_456_CLAUSES },
  { name: "IS 13920:2016", prefix: "IS 13920 ", clauses: IS_13920_CLAUSES },
] as const;

/** What a trace may cite that is no clause of a standard. */
const OTHER_SOURCES = {
  "SP 16": "Design aids to IS 456",
  Given: "From the input",
  Assumed: "A default",
  Option: "An option that had an effect",
  Note: "Not a clause of the standard",
} as const;

type KeyOfAny<T> = T extends unknown ? keyof T : never;

/** Every reference a trace may cite. One that is not listed does not compile. */
export type Clause = KeyOfAny<(typeof STANDARDS)[number]["clauses"]> | keyof typeof OTHER_SOURCES;

/** The subject of each reference. */
export const CLAUSES = Object.assign({}, ...STANDARDS.map(({ clauses }) => clauses), OTHER_SOURCES) as Record<
  Clause,
  string
>;

/** A reference in full: "IS 456:2000, 38.1: Assumptions for flexure". */
export function citation(clause: Clause): string {
  const standard = STANDARDS.find(({ clauses }) => clause in clauses);
  if (!standard) return CLAUSES[clause];
  return `${standard.name}, ${clause.slice(standard.prefix.length)}: ${CLAUSES[clause]}`;
}
