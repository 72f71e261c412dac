import { extentOf } from "../../../core/analysis/diagrams";
import { attempted, InputError } from "../../../core/errors";
import type { Mm } from "../../../core/model/units";
import type { Work } from "../../../core/work";
import type { BeamForces } from "../beam-forces";
import type { Envelope } from "../envelope";
import type { ExportedBeam } from "../exported-beams";
import type { JointPosition } from "../structure";
import { staticsOf, type Statics } from "./statics";

// The members of an export, and the joints at which they meet.

/** A member that is not a column. */
export interface Frame {
  exported: BeamForces;
  /** Null where the export has no forces for it. */
  beam: ExportedBeam | null;
  statics: Statics | null;
  level: boolean;
  /** I and J. */
  ends: FrameAtJoint[];
}

export interface FrameAtJoint {
  frame: Frame;
  /** 0 for I, and 1 for J. */
  index: number;
  joint: Joint;
  /** The unit vector in plan from the joint into the member. */
  inwards: readonly [number, number];
  /** From the joint to the face of a support; 0 where there is none. */
  offset: Mm;
  released: boolean;
}

export interface Joint {
  name: string;
  point: JointPosition;
  ends: FrameAtJoint[];
  restrained: boolean;
  columnsBelow: BeamForces[];
}

export function isHeld({ restrained, columnsBelow }: Joint): boolean {
  return restrained || columnsBelow.length > 0;
}

export interface Framework {
  frames: Frame[];
  /** The export shows columns or restraints under its beams, so a joint with neither has none. */
  listsSupports: boolean;
}

/** Members within 2° of each other are parallel, and within 2° of the horizontal are level. */
export const PARALLEL = Math.cos((2 * Math.PI) / 180);
/** Lengths that differ by less than this, in mm, differ only by rounding. */
export const NOISE = 2;

export function cosine({ inwards: a }: FrameAtJoint, { inwards: b }: FrameAtJoint): number {
  return a[0] * b[0] + a[1] * b[1];
}

export function farEnd({ frame, index }: FrameAtJoint): FrameAtJoint {
  return frame.ends[1 - index];
}

/** A definition that cannot be read is already the error of the beams that use it. */
export function ifReadable<T>(read: () => T): T | undefined {
  const value = attempted(read);
  return value instanceof InputError ? undefined : value;
}

/** Stations start at the faces of the supports, so they show the offsets where no table gives them. */
function offsetsOf({ ends }: BeamForces, beam: ExportedBeam | null): Mm[] {
  const [first, last] = extentOf(beam?.forces.diagrams ?? []);
  const gaps = beam && last > first ? [first, beam.span - last] : [0, 0];
  return ends.map(({ offset }, i) => offset ?? (gaps[i] > NOISE ? gaps[i] : 0));
}

export function* frameworkOf(envelope: Envelope, beams: readonly ExportedBeam[]): Work<Framework> {
  const { structure } = envelope;
  const joints = new Map<string, Joint>();
  const jointNamed = (name: string): Joint | undefined => {
    const point = joints.has(name) ? undefined : ifReadable(() => structure.joints.get(name));
    const restrained = structure.restrained.has(name);
    if (point) joints.set(name, { name, point, ends: [], restrained, columnsBelow: [] });
    return joints.get(name);
  };
  // A beam keeps the very origin of its frame.
  const beamFrom = new Map(beams.map((beam) => [beam.origin, beam]));
  const labelled = [...envelope.beams.values()];
  const placed = new Set(labelled.filter(({ ends }) => ends[0].joint).map(({ uniqueName }) => uniqueName));
  const others = [...envelope.unlabelled.values()].filter(({ label }) => !placed.has(label));

  const frames: Frame[] = [];
  for (const exported of [...labelled, ...others]) {
    yield 0;
    const [I, J] = exported.ends.map(({ joint }) => jointNamed(joint));
    if (!I || !J) continue;
    const [dX, dY, dZ] = (["X", "Y", "Z"] as const).map((axis) => J.point[axis] - I.point[axis]);
    const run = Math.hypot(dX, dY);
    if (Math.abs(dZ) > run) {
      (dZ > 0 ? J : I).columnsBelow.push(exported);
    } else if (run > 0) {
      const beam = beamFrom.get(exported.origin) ?? null;
      const statics = beam && !beam.error ? staticsOf(beam) : null;
      const frame: Frame = { exported, beam, statics, level: run >= PARALLEL * Math.hypot(run, dZ), ends: [] };
      const offsets = offsetsOf(exported, beam);
      [I, J].forEach((joint, index) => {
        const inwards = index === 0 ? ([dX / run, dY / run] as const) : ([-dX / run, -dY / run] as const);
        const end = { frame, index, joint, inwards, offset: offsets[index], released: !!exported.ends[index].released };
        frame.ends.push(end);
        joint.ends.push(end);
      });
      frames.push(frame);
    }
  }
  return { frames, listsSupports: frames.some(({ ends }) => ends.some(({ joint }) => isHeld(joint))) };
}
