import type { AnalysedBeam, Bending } from "../analysis/analysed-beam";
import { imposedLoad } from "../analysis/line-load";
import { loadedSpanOf, momentShare } from "../analysis/uniform-load";
import { advice, type Finding } from "../model/finding";
import { axialTension } from "../model/member";
import type { KNPerM } from "../model/units";
import { figure, Trace } from "../trace";

/** The imposed load that flexure allows, kN/m; null where statics does not give it, or tension takes a part of the steel. */
export function spareImposedLoad(
  { beam, loading, bendings }: AnalysedBeam,
  critical: Bending,
  t?: Trace,
): KNPerM | null {
  const cantilever = loading.support === "cantilever";
  const determinate = !beam.forces.analysis && loading.support !== "continuous" && critical.hogging === cantilever;
  if (beam.span === null || beam.D === null || !determinate || !critical.flexure || axialTension(beam) > 0) return null;
  const capacities = bendings.map(({ at, hogging, flexure, capacity }) =>
    flexure && hogging === cantilever ? capacity / momentShare(at.zone, cantilever) : Infinity,
  );
  return imposedLoad(loadedSpanOf(beam, loading.support), Math.min(...capacities), t);
}

/** For a beam with no load. */
export function imposedLoadAdvice(analysed: AnalysedBeam, critical: Bending, t?: Trace): Finding[] {
  t?.begin("imposed load");
  const load = spareImposedLoad(analysed, critical, t);
  if (load === null) return [];
  const text =
    load > 0
      ? `Flexure allows an imposed load of ${figure(Math.floor(load * 100) / 100)} kN/m.`
      : "Flexure leaves nothing for imposed load after the self-weight.";
  return [advice("flexure", text, t)];
}
