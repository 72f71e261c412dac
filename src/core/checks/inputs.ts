import { actionsOfDiagrams } from "../analysis/diagrams";
import { asGiven } from "../analysis/regions";
import { spanFromClear } from "../analysis/support";
import { greaterByZone, regionOf, type Region } from "../model/forces";
import { lineLoad } from "../model/loads";
import { sideSteel, type Beam } from "../model/member";
import { barsText, linksText } from "../model/reinforcement";
import type { Mm } from "../model/units";
import type { Zone } from "../model/zone";
import { nominalLink } from "../options";
import { methodOf } from "../section/method";
import { noteGrades } from "../standards/is456/6.1-grades";
import { figure, type Trace } from "../trace";
import { explainAnalysis } from "./line-analysis";

function list(parts: (string | false | 0 | null | undefined)[]): string {
  return parts.filter(Boolean).join(", ");
}

function named(name: string, value: number | null | undefined, unit: string): string {
  return value ? `${name} ${figure(value)} ${unit}` : "";
}

export function describeSteel(zone: Zone): string {
  return list([
    zone.bottom && `bottom ${barsText(zone.bottom)}`,
    zone.top && `top ${barsText(zone.top)}`,
    zone.links && `links ${linksText(zone.links)}`,
  ]);
}

function describeZone(zone: Zone, { sagging, hogging, Vu, Tu }: Region): string {
  const forces = list([
    named("sagging", sagging?.size, "kNm"),
    named("hogging", hogging?.size, "kNm"),
    named("shear", Vu, "kN"),
    named("torsion", Tu, "kNm"),
  ]);
  return `${zone.name ? `In the ${zone.name} zone` : "Steel and actions"}: ${[describeSteel(zone), forces].filter(Boolean).join("; ")}.`;
}

function explainSpan(beam: Beam, span: Mm, t: Trace): void {
  const facts = [
    `${figure(span / 1e3)} m`,
    beam.support,
    named("clear span", beam.clearSpan, "mm"),
    named("supports", beam.supportWidth, "mm wide"),
    named("dead", lineLoad(beam.loads, "dead"), "kN/m"),
    named("imposed", lineLoad(beam.loads, "imposed"), "kN/m"),
  ];
  t.say("Given", `Span: ${list(facts)}.`);
  if (beam.clearSpan !== null && span === spanFromClear(beam, beam.clearSpan)) spanFromClear(beam, beam.clearSpan, t);
}

/** Records the beam as it was understood, and the defaults that fill its gaps. */
export function explainInputs(beam: Beam, t: Trace): void {
  const { b, D, d, dc, flange, cover } = beam;
  methodOf(beam.options, t);
  const sizes = Object.entries({ b, D, d, dc, ...flange, cover }).map(([name, size]) => named(`${name} =`, size, "mm"));
  t.say("Given", `Section: ${list(sizes)}.`);
  const materials = [
    `M${beam.fck}`,
    `Fe${beam.fy}`,
    beam.fyv !== beam.fy && `Fe${beam.fyv} links`,
    beam.exposure && `${beam.exposure} exposure`,
    named("fire", beam.fire, "h"),
  ];
  t.say("Given", `Materials: ${list(materials)}.`);
  if (beam.span !== null) explainSpan(beam, beam.span, t);
  const others = list([
    beam.seismic && "IS 13920 applies",
    named("Vg", beam.Vg, "kN"),
    named("Ms", beam.Ms, "kNm"),
    beam.permanent && `a lasting share of ${figure(beam.permanent)}`,
  ]);
  if (others) t.say("Given", `Also: ${others}.`);
  const { regions, diagrams, analysis } = beam.forces;
  if (analysis) explainAnalysis(beam, analysis, t);
  const tabled =
    diagrams.length > 0 ? greaterByZone(regions.map(asGiven), actionsOfDiagrams(diagrams)).map(regionOf) : regions;
  beam.zones.forEach((zone, i) => t.say("Given", describeZone(zone, tabled[i])));
  const side = sideSteel(beam);
  if (side) t.say("Given", `Side faces: ${barsText(side)} in all.`);
  if (cover !== null && beam.zones.some((zone) => !zone.links))
    t.say("Assumed", `No links are given, so a ${nominalLink(beam.options)} mm link is taken inside the cover.`);
  if (cover !== null) t.say("Assumed", `The aggregate is ${beam.options.aggregate} mm.`);
  const rule = "a beam that only hogs is taken as a cantilever, and any other as simply supported";
  if (beam.span !== null && !beam.support) t.say("Assumed", `Support is not given: ${rule}.`);
  noteGrades(beam.fck, beam.fy, t);
}
