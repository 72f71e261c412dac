import { demandAlong } from "../../core/analysis/envelope-curve";
import type { Verdict } from "../../core/checks/check-beam";
import { keyBand, momentBand, samplesOf, shearBand } from "./force-shapes";
import { DRAWING_WIDTH, LINE_HEIGHT, text, type Drawing } from "./shapes";
import { rootsOf, spanBand, xAt, type Band } from "./span-shapes";

function supportText({ analysed }: Verdict): string {
  const { support, restrained } = analysed.loading;
  if (support === "cantilever") return rootsOf(analysed).length > 1 ? "cantilever, root at either end" : "cantilever";
  if (!restrained) return "simply supported";
  return analysed.beam.support ? "continuous" : "restrained at its ends";
}

/** The span with its steel, over its moment and shear. Null for a row that is one section with no span. */
export function elevationOf(verdict: Verdict): Drawing | null {
  const { analysed } = verdict;
  const { zones, span, support } = analysed.beam;
  if (span === null && zones.length === 1) return null;
  const held = `${supportText(verdict)}${support ? "" : " (assumed)"}`;
  const caption = span ? `Span ${Math.round(span)} mm, ${held}` : `No span given, ${held}`;
  const title: Band = { shapes: [text("caption", [xAt(0.5), LINE_HEIGHT - 2], caption)], bottom: LINE_HEIGHT };
  const samples = samplesOf(demandAlong(analysed), zones);
  const beam = spanBand(analysed, title.bottom);
  const moment = momentBand(verdict, samples, beam.bottom);
  const shear = shearBand(verdict, samples, moment.bottom);
  const loaded = shear.bottom > beam.bottom;
  const bands = [title, beam, moment, shear, ...(loaded ? [keyBand(verdict, shear.bottom)] : [])];
  return {
    width: DRAWING_WIDTH,
    height: bands[bands.length - 1].bottom,
    description: `Elevation of the beam, ${held}, with its bars and links${loaded ? ", and the demand along it against the capacity" : ""}.`,
    shapes: bands.flatMap(({ shapes }) => shapes),
  };
}
