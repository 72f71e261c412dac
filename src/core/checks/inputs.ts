import type { Beam, Zone } from "../beam";
import { barsText, linksText } from "../model/reinforcement";
import { nominalLink } from "../options";
import { noteGrades } from "../standards/is456/6.1-grades";
import { figure, Trace } from "../trace";

function list(parts: (string | false | 0 | null | undefined)[]): string {
  return parts.filter(Boolean).join(", ");
}

function mm(name: string, value: number): string | 0 {
  return value && `${name} = ${figure(value)} mm`;
}

export function describeSteel(zone: Zone): string {
  return list([
    zone.bottom && `bottom ${barsText(zone.bottom)}`,
    zone.top && `top ${barsText(zone.top)}`,
    zone.links && `links ${linksText(zone.links)}`,
  ]);
}

function describeZone(zone: Zone): string {
  const actions = list([
    zone.sagging && `sagging ${figure(zone.sagging)} kNm`,
    zone.hogging && `hogging ${figure(zone.hogging)} kNm`,
    zone.Vu && `shear ${figure(zone.Vu)} kN`,
    zone.Tu && `torsion ${figure(zone.Tu)} kNm`,
  ]);
  return `${zone.name ? `In the ${zone.name} zone` : "Steel and actions"}: ${[describeSteel(zone), actions].filter(Boolean).join("; ")}.`;
}

/** Records the beam as it was understood, and the defaults that fill its gaps. */
export function explainInputs(beam: Beam, t: Trace): void {
  t.say(
    "Given",
    `Section: ${list([mm("b", beam.b), mm("D", beam.D), mm("d", beam.d), mm("dc", beam.dc), mm("bf", beam.bf), mm("Df", beam.Df), mm("cover", beam.cover)])}.`,
  );
  t.say(
    "Given",
    `Materials: ${list([`M${beam.fck}`, `Fe${beam.fy}`, beam.fyv !== beam.fy && `Fe${beam.fyv} links`, beam.exposure && `${beam.exposure} exposure`])}.`,
  );
  if (beam.span)
    t.say(
      "Given",
      `Span: ${list([`${figure(beam.span / 1e3)} m`, beam.support, beam.dead && `dead ${figure(beam.dead)} kN/m`, beam.imposed && `imposed ${figure(beam.imposed)} kN/m`])}.`,
    );
  for (const zone of beam.zones) t.say("Given", describeZone(zone));
  if (beam.side) t.say("Given", `Side faces: ${barsText(beam.side)} in all.`);
  if (beam.cover && beam.zones.some((zone) => !zone.links))
    t.say("Assumed", `No links are given, so a ${nominalLink(beam.options)} mm link is taken inside the cover.`);
  if (beam.cover) t.say("Assumed", `The aggregate is ${beam.options.aggregate} mm.`);
  if (beam.span && !beam.support)
    t.say(
      "Assumed",
      "Support is not given: a beam that only hogs is taken as a cantilever, and any other as simply supported.",
    );
  noteGrades(beam.fck, beam.fy, t);
}
