import { barsForArea } from "../core/design/catalogue";
import { barsText } from "../core/model/reinforcement";
import { balancedDepth, steelOrRefuse } from "../core/section/proportioning";
import { RequiredSteel } from "../core/section/section";
import { Trace } from "../core/trace";
import { parseOptions } from "../input/options";
import { readSteel } from "../notation/bars";
import { readSteelGrade } from "../notation/grades";
import { readMillimetres, readPositiveMoment, readThickness } from "../notation/quantities";
import {
  optional,
  optionsText,
  required,
  section,
  SectionArguments,
  solverOptions,
  workingStressOptions,
} from "./arguments";
import { inCell } from "./call";

function steelForMoment(Mu: unknown, given: SectionArguments, options: unknown, t?: Trace): RequiredSteel {
  return steelOrRefuse(required("Mu", Mu, readPositiveMoment), section(given, t), solverOptions(options), t);
}

function steelForServiceMoment(M: unknown, given: SectionArguments, options: unknown, t?: Trace): RequiredSteel {
  return steelOrRefuse(required("M", M, readPositiveMoment), section(given, t), workingStressOptions(options), t);
}

/**
 * Tension steel that a moment needs, for strength alone, mm².
 * @customfunction
 * @param Mu Factored moment, kNm.
 * @param b Width of the web, mm.
 * @param d Effective depth, mm.
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param fy Steel grade, N/mm²: 415 or "Fe415".
 * @param [dc] Depth to the centre of the compression steel, mm.
 * @param [bf] Effective width of the flange, mm.
 * @param [Df] Depth of the flange, mm.
 * @param [options] Text of name=value words, such as "xumax=exact".
 */
export function AST_REQ(
  Mu: unknown,
  b: unknown,
  d: unknown,
  fck: unknown,
  fy: unknown,
  dc?: unknown,
  bf?: unknown,
  Df?: unknown,
  options?: unknown,
): number {
  return inCell((t) => steelForMoment(Mu, { b, d, fck, fy, dc, bf, Df }, options, t).Ast);
}

/**
 * Compression steel that a moment needs, mm²; 0 up to Mu,lim.
 * @customfunction
 * @param Mu Factored moment, kNm.
 * @param b Width of the web, mm.
 * @param d Effective depth, mm.
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param fy Steel grade, N/mm²: 415 or "Fe415".
 * @param [dc] Depth to the centre of the compression steel, mm.
 * @param [bf] Effective width of the flange, mm.
 * @param [Df] Depth of the flange, mm.
 * @param [options] Text of name=value words, such as "xumax=exact".
 */
export function ASC_REQ(
  Mu: unknown,
  b: unknown,
  d: unknown,
  fck: unknown,
  fy: unknown,
  dc?: unknown,
  bf?: unknown,
  Df?: unknown,
  options?: unknown,
): number {
  return inCell((t) => steelForMoment(Mu, { b, d, fck, fy, dc, bf, Df }, options, t).Asc);
}

/**
 * Tension steel that a service moment needs by working stress, mm².
 * @customfunction
 * @param M Service moment, kNm.
 * @param b Width of the web, mm.
 * @param d Effective depth, mm.
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param fy Steel grade, N/mm²: 415 or "Fe415".
 * @param [dc] Depth to the centre of the compression steel, mm.
 * @param [bf] Effective width of the flange, mm.
 * @param [Df] Depth of the flange, mm.
 * @param [options] Text of name=value words, such as "xumax=exact".
 */
export function AST_WSM(
  M: unknown,
  b: unknown,
  d: unknown,
  fck: unknown,
  fy: unknown,
  dc?: unknown,
  bf?: unknown,
  Df?: unknown,
  options?: unknown,
): number {
  return inCell((t) => steelForServiceMoment(M, { b, d, fck, fy, dc, bf, Df }, options, t).Ast);
}

/**
 * Compression steel that a service moment needs by working stress, mm²; 0 up to the balanced moment.
 * @customfunction
 * @param M Service moment, kNm.
 * @param b Width of the web, mm.
 * @param d Effective depth, mm.
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param fy Steel grade, N/mm²: 415 or "Fe415".
 * @param [dc] Depth to the centre of the compression steel, mm.
 * @param [bf] Effective width of the flange, mm.
 * @param [Df] Depth of the flange, mm.
 * @param [options] Text of name=value words, such as "xumax=exact".
 */
export function ASC_WSM(
  M: unknown,
  b: unknown,
  d: unknown,
  fck: unknown,
  fy: unknown,
  dc?: unknown,
  bf?: unknown,
  Df?: unknown,
  options?: unknown,
): number {
  return inCell((t) => steelForServiceMoment(M, { b, d, fck, fy, dc, bf, Df }, options, t).Asc);
}

/**
 * Effective depth at which a rectangle is balanced under a moment, mm.
 * @customfunction
 * @param Mu Factored moment, kNm.
 * @param b Width of the web, mm.
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param fy Steel grade, N/mm²: 415 or "Fe415".
 * @param [options] Text of name=value words, such as "xumax=exact".
 */
export function DEPTH_REQ(Mu: unknown, b: unknown, fck: unknown, fy: unknown, options?: unknown): number {
  return inCell((t) =>
    balancedDepth(required("Mu", Mu, readPositiveMoment), section({ b, fck, fy }, t), solverOptions(options), t),
  );
}

/**
 * The least bars that give an area and fit between the links (26.3.2, 26.3.3), as a call-out.
 * @customfunction
 * @param area Steel required, mm².
 * @param b Width of the web, mm.
 * @param cover Nominal cover to the links, mm.
 * @param [options] Text of name=value words, such as "bars=16,20 links=10 fy=415".
 */
export function BARS(area: unknown, b: unknown, cover: unknown, options?: unknown): string {
  return inCell((t) => {
    const { solver, columns } = parseOptions(optionsText(options));
    const fy = optional("fy", columns.get("fy"), readSteelGrade);
    return barsText(
      barsForArea(
        required("area", area, readSteel).area,
        required("b", b, readMillimetres),
        required("cover", cover, readThickness),
        fy,
        solver,
        t,
      ),
    );
  });
}
