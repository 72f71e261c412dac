import { readSideSteel } from "../notation/bars";
import { isNothing, located } from "../notation/cell";
import { readConcreteGrade, readMaterials, readSteelGrade } from "../notation/grades";
import { readPointLoads } from "../notation/point-loads";
import {
  readDimension,
  readFirePeriod,
  readForce,
  readGravityShear,
  readLastingShare,
  readLineLoad,
  readMomentSize,
  readSpan,
  readTension,
  readThickness,
  type Reader,
} from "../notation/quantities";
import { readDepthByWidth, readSection, readSize } from "../notation/size";
import { NO_CONTEXT } from "../notation/units";
import { readExposure, readSupport, readYesOrNo } from "../notation/words";
import type { Settings } from "./options";

/** Of the fields that a force table may give too. */
export const PROPERTY_READERS = {
  d_eff: readDimension,
  dc: readThickness,
  cover: readThickness,
  bf: readDimension,
  Df: readThickness,
  fck: readConcreteGrade,
  fy: readSteelGrade,
  fyv: readSteelGrade,
  clear_span: readSpan,
  support_width: readDimension,
  Support: readSupport,
  Exposure: readExposure,
  Fire: readFirePeriod,
  Seismic: readYesOrNo,
  Vg: readGravityShear,
  Dead: readLineLoad,
  Imposed: readLineLoad,
  Ms: readMomentSize,
  Permanent: readLastingShare,
  Unbraced: readSpan,
  Anchorage: readThickness,
  L0: readThickness,
};

/** The reader of each field that holds for a whole span. */
export const READERS = {
  ...PROPERTY_READERS,
  b: readDimension,
  D: readDimension,
  Size: readSize,
  DepthByWidth: readDepthByWidth,
  Section: readSection,
  EffectiveCover: readThickness,
  Material: readMaterials,
  Side: readSideSteel,
  Span: readSpan,
  Pu: readForce,
  Nt: readTension,
  point_dead: readPointLoads,
  point_imposed: readPointLoads,
};

export type SpanField = keyof typeof READERS;
export type ValueOf<F extends SpanField> = ReturnType<(typeof READERS)[F]>;

export function readOption<T>(words: ReadonlyMap<string, string>, word: string, reader: Reader<T>): T | null {
  const text = words.get(word);
  try {
    return isNothing(text) ? null : reader(text, NO_CONTEXT);
  } catch (error) {
    throw located(error, `The option ${word}`, text);
  }
}

export function optionValue<F extends SpanField>({ columns }: Settings, field: F): ValueOf<F> | null {
  return readOption(columns, field, READERS[field] as Reader<ValueOf<F>>);
}
