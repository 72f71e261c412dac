import { InputError } from "../../../core/errors";
import { expected } from "../../../notation/cell";
import type { Program } from "./program";

const PARTS = ["I", "1/4", "2/4", "3/4", "J"];

/** The Beam Force table of midas Gen and Civil. */
export const MIDAS: Program = {
  name: "MIDAS",
  positive: { moment: "sagging", axial: "tension" },
  mixesFrames: "Leave it out",
  tables: [
    {
      knownBy: ["Elem", "Part", "Moment-y"],
      columns: {
        label: ["Elem"],
        combo: ["Load"],
        part: ["Part"],
        axial: ["Axial"],
        minorShear: ["Shear-y"],
        shear: ["Shear-z"],
        torsion: ["Torsion"],
        moment: ["Moment-y"],
        minorMoment: ["Moment-z"],
      },
      unused: ["Index"],
    },
  ],
  kindOfCase(name) {
    if (name.endsWith("(all)"))
      throw new InputError(`${name} gives only the larger moment at each place: export its (max) and (min) instead.`);
    return null;
  },
  /** An end names its node, as in `I[11]`. */
  fractionOf(name) {
    const index = PARTS.indexOf(name.split("[")[0].trim().toUpperCase());
    return index >= 0 ? index / 4 : expected(`${PARTS.join(", ")}, pasted as text so that Excel makes no dates`);
  },
};
