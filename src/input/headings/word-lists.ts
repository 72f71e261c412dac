// The words by which a column that is not understood is judged. In a list, * is any letters, ? is one letter or digit
// or none, and # is a digit or none.

type WordList = (text: string) => boolean;

function list(words: string, start: string, end: string): WordList {
  const choices = words.replace(/,\s+/g, "|").replace(/\?/g, "\\w?").replace(/#/g, "\\d?").replace(/\*/g, "\\w*");
  const pattern = new RegExp(`${start}(?:${choices})${end}`);
  return (text) => pattern.test(text);
}

const anywhere = (words: string): WordList => list(words, "\\b", "\\b");
const whole = (words: string): WordList => list(words, "^", "$");

/** Harmless: a figure under these is neither read nor named. */
export const HARMLESS_HEADING = whole(`no, nos, s no, sr no, sl no, sno, srno, slno, sn, sr, sl, serial, serial no,
  serial number, item, item no, mk, unique name, grid, grids, grid line, location, block, top level, self weight, pt, pc,
  mr, vc, mu lim, governs, class, axis, xu, xu max, demand, checked, message, row, d used, ld, imposed max, concrete m3,
  steel kg, steel weight`);
export const HARMLESS_WORD = anywhere(`remark?, note?, comment?, description, date, rev, revision, drawing, dwg, sheet,
  cost, rate, qty, quantity, utilisation, utilization, capacity, combo, combination`);

/** These stop a pass. */
export const LOAD = anywhere(`m#, mx#, my#, mz#, md#, mt#, mu????, v#, vx#, vy#, vz#, vd#, ve#, vu????, t#, tu, w, wu,
  fx, fy, fz, bm, sf, dl, ll, udl, moment?, shear?, torsion, torsional, torque, load?, loading, force?, reaction, axial,
  hogging, sagging, dead, live, imposed, wind, seismic, kn, knm, nmm, tm, wall weight, slab weight`);
/** A load even beside a word for steel: "Top moment", where "Torsion bars" is steel. */
export const SURELY_LOAD = anywhere("mu, vu, tu, bm, sf, moment?, load?, force?, reaction, top shear, bottom shear");
export const STEEL = anywhere(`as#, ast#, asc#, asv#, steel, bar, bars, rebar?, reinf*, rft, stirrup?, link?, ties, top,
  bottom, bot, bott, extra, curtail*, bent, crank*, spacing, dia, leg, legs`);
export const DIMENSION = anywhere("eff* depth, eff* span, eff* cover, d eff, deff");

/** These stop a pass where a figure stands under them. */
export const PERHAPS_LOAD =
  anywhere(`ma, mb, mc, md, me#, mf, mg, mh, mi, mj, ml, mp, ms, mt, mw, va, vb, vs, vl, vt, vw,
  msd, vsd, tsd, med, ved, ted, ve#, te#, mser, vser, tser, mom*, *moment*, *shear*, *sheer*, *load*, shr, tor, tors*,
  torq*, twist, bending, flexure, r#, ra, rb, rc, rd, rxn, g, gk, q, qk, w#, wd, wl, p#, nu, eq, eqx, eqy, eqz, u d l,
  earthquake, thrust, uplift, crane, impact, surcharge, pressure, superimposed, partition?, finishes, floor finish,
  wall wt, slab wt, factored, ultimate, applied, action?`);
export const PERHAPS_GRADE_OR_COVER = whole("f c, fc, cvr");
export const OVERHANG = anywhere("cantilever, overhang");

/** These lift a suspicion, though a figure under them may still be named. */
export const REMARK = anywhere("ratio, utilisation, utilization, check, remark?, note?, comment?, cost, rate");
export const COMBINATION = whole("combo, * combo, * * combo, combination, * combination, * * combination");
export const RESULT = anywhere("lim, limit, limiting, capacity, resistance");
export const OWN_QUANTITY = whole(`self weight, self mass, self qty, self quantity, steel weight, steel mass, steel qty,
  steel quantity, imposed max`);
/** Steel that is required is a result; a capacity that is required is a load. */
export const REQUIRED = anywhere("req, reqd, required");
export const NOT_BARS = anywhere(`case, pt, pc, percent, percentage, kg, weight, mass, qty, quantity`);
export const STEEL_LIMIT = list("as min, as max, ast min, ast max, asc min, asc max, steel min, steel max", "^", "\\b");
/** "Top level" is a height, not steel. */
export const HEIGHT = list("level, lvl", "\\b", "$");

/** A moment or force with one of these is not a factored action. */
export const NOT_FACTORED = anywhere(`*service*, *unfactored*, *working*, *characteristic*, *dead*, *live*, *imposed*,
  *wind*, *seismic*, dl, ll, *capacity*, *resist*`);
