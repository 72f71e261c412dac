import { readConcreteGrade, readSteelGrade } from "../../notation/grades";
import {
  readDimension,
  readFirePeriod,
  readGravityShear,
  readLastingShare,
  readLineLoad,
  readMomentSize,
  readSpan,
  readThickness,
  type Reader,
} from "../../notation/quantities";
import { readExposure, readSupport, readYesOrNo } from "../../notation/words";
import type { Field } from "../fields";

/** The fields that a force table may give for a beam.  */
export const FORCE_FIELDS: Partial<Record<Field, Reader<string | number>>> = {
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
