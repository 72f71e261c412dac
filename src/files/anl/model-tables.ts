import type { OutputCell } from "../../notation/cell";
import type { Coordinates, Model } from "./model";

// The joints, supports and members around the designed beams, as tables from which their lines are found.

/** A column within this many mm of the vertical has its local axes along the global ones. */
const PLUMB = 1;

/** With Z up, in mm. */
function upright([x, y, z]: Coordinates, { upAxis }: Model): number[] {
  return (upAxis === 1 ? [x, z, y] : [x, y, z]).map((mm) => Math.round(100 * mm) / 100);
}

/** Along X and along Y. With Y up and no BETA, a column's YD lies along X. */
function columnSize(member: number, [start, end]: Coordinates[], model: Model): readonly OutputCell[] {
  const size = model.sizes.get(member);
  const [[x0, y0], [x1, y1]] = [upright(start, model), upright(end, model)];
  if (!size || Math.hypot(x1 - x0, y1 - y0) > PLUMB) return ["", ""];
  const beta = Math.abs(model.betaOf(member)) % 180;
  const isKnown = beta % 90 === 0 && (model.upAxis === 1 || size[0] === size[1]);
  return isKnown ? (beta ? size.toReversed() : size).map(Math.round) : ["", ""];
}

export function* modelTables(model: Model, designed: ReadonlySet<number>): Generator<OutputCell[]> {
  const beamJoints = new Set([...designed].flatMap((member) => model.members.get(member) ?? []));
  const members = [...model.members].filter(
    ([, ends]) => ends.some((joint) => beamJoints.has(joint)) && ends.every((joint) => model.joints.has(joint)),
  );
  if (members.length === 0) return;
  const joints = new Set(members.flatMap(([, ends]) => ends));

  yield ["TABLE: STAAD model - Members"];
  yield ["Frame", "JointI", "JointJ", "M3I", "M3J", "t3 (mm)", "t2 (mm)"];
  for (const [member, ends] of members) {
    const points = [model.joints.get(ends[0]), model.joints.get(ends[1])].filter((point) => point !== undefined);
    const releases = model.releases.map((released) => (released.has(member) ? "Yes" : "No"));
    yield [String(member), ...ends.map(String), ...releases, ...columnSize(member, points, model)];
  }
  yield ["TABLE: STAAD model - Joints, with Z up"];
  yield ["Joint", "X (mm)", "Y (mm)", "Z (mm)"];
  for (const [joint, point] of model.joints) if (joints.has(joint)) yield [String(joint), ...upright(point, model)];
  yield ["TABLE: STAAD model - Supports"];
  yield ["Joint", "UZ"];
  for (const joint of model.supports) if (joints.has(joint)) yield [String(joint), "Yes"];
}
