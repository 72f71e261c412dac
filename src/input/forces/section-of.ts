import { InputError } from "../../core/errors";
import type { Mm, Stress } from "../../core/model/units";
import { figure } from "../../core/trace";
import { located } from "../../notation/cell";
import { readSection, type Size } from "../../notation/size";
import { NO_CONTEXT } from "../../notation/units";
import type { BeamForces } from "./beam-forces";
import type { Structure } from "./structure";

/** A beam's size and concrete grade. 0 is not given. */
export interface BeamSection extends Size {
  /** The section's name, or empty where it would contradict the rest. */
  name: string;
  notes: string[];
}

const NO_SIZE: Size = { b: 0, D: 0, fck: 0 };

/** `M25`, or `C25/30`, whose second figure is the cube strength. */
function gradeInName(material: string): Stress {
  const grade = Number(/(?<![a-z])(?:M ?-?|C\d\d\/)(\d\d)(?!\d)/i.exec(material)?.[1]);
  return grade >= 15 && grade <= 80 ? grade : 0;
}

/** The beam's own columns come first, then the definition of its section, and then the section's name. */
export function sectionOf(beam: BeamForces, { sections, grades }: Structure, optionGrade: Stress | null): BeamSection {
  const defined = sections.get(beam.section);
  let [named, name] = [NO_SIZE, beam.section];
  try {
    named = readSection(name.slice(0, 200), NO_CONTEXT) ?? NO_SIZE;
  } catch (error) {
    if (!defined?.b) throw located(error, beam.sectionPlace?.text ?? "The section", name, beam.sectionPlace?.cell);
    name = "";
  }
  const notes: string[] = [];
  const differ = (a: number, b: number): boolean => a > 0 && b > 0 && Math.abs(a - b) > 0.5;
  const [b, D] = (["b", "D"] as const).map((side): Mm => {
    const ofSection = defined?.[side] || named[side];
    if (differ(beam[side], ofSection))
      throw new InputError(
        `${side} is ${figure(beam[side])}, but the size or section says ${figure(ofSection)}: make them agree.`,
      );
    return beam[side] || ofSection;
  });
  if (differ(b, named.b) || differ(D, named.D)) {
    notes.push(
      `The section ${beam.section} is defined as ${figure(b)} x ${figure(D)}, which is used in place of its name.`,
    );
    name = "";
  }
  if (defined?.shape)
    notes.push(`The section ${beam.section} is defined as ${defined.shape}, but is taken as a rectangle.`);

  const material = (beam.material !== "Default" && beam.material) || (defined?.material ?? "");
  const own = Number(beam.fields.get("fck") ?? 0);
  const ofSection = own ? named.fck : grades.get(material) || gradeInName(material);
  const fck = own || ofSection || named.fck;
  if (differ(fck, named.fck))
    notes.push(
      `fck is ${figure(fck)} from ${own ? "its column" : `the material ${material}`}, and not ${named.fck} from the section's name.`,
    );
  if (!own && differ(fck, optionGrade ?? 0))
    notes.push(
      `fck is ${figure(fck)} from ${ofSection ? `the material ${material}` : "the section's name"}, which overrides the option (${optionGrade}).`,
    );
  if (named.inferred && named.b && !defined?.b && !beam.b)
    notes.push(`The size in the section's name is read in ${named.inferred}: ${figure(b)}x${figure(D)} mm.`);
  return { b, D, fck, name, notes };
}
