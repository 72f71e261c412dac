// The option forces_given: zones with commas between them, each as moments and then a shear, such as -80/20:100.
import type { GivenForces, GivenMoment } from "../core/model/forces";
import { expected } from "./cell";

/** What follows a moment that does not act at a point. */
const SUFFIXES: Record<GivenMoment["at"], string> = { point: "", zone: "max", anywhere: "all" };

export function givenForcesText(regions: readonly GivenForces[]): string {
  const zones = regions.map(({ sagging, hogging, Vu }) => {
    const moments = [
      hogging && `-${hogging.size}${SUFFIXES[hogging.at]}`,
      sagging && `${sagging.size}${SUFFIXES[sagging.at]}`,
    ];
    return `${moments.filter(Boolean).join("/") || 0}${Vu === null ? "" : `:${Vu}`}`;
  });
  return zones.every((zone) => zone === "0") ? "none" : zones.join();
}

export function readGivenForces(text: string): GivenForces[] {
  const sizeOf = (figure: string): number =>
    Number(figure) >= 0 && figure ? Number(figure) : expected("what DESIGN wrote, such as -80:100,60,-90:100");
  const zoneOf = (zone: string): GivenForces => {
    const [moments, shear] = zone.split(":");
    const forces: GivenForces = { sagging: null, hogging: null, Vu: shear === undefined ? null : sizeOf(shear) };
    for (const moment of moments === "0" ? [] : moments.split("/")) {
      const at = (["zone", "anywhere"] as const).find((place) => moment.endsWith(SUFFIXES[place])) ?? "point";
      forces[moment.startsWith("-") ? "hogging" : "sagging"] = {
        size: sizeOf(moment.replace(/^-/, "").replace(SUFFIXES[at], "")),
        at,
      };
    }
    return forces;
  };
  return text === "none" ? [] : text.split(",").map(zoneOf);
}
