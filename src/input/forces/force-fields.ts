import type { Reader } from "../../notation/quantities";
import type { Field } from "../fields";
import { PROPERTY_READERS } from "../readers";

/** The fields that a force table may give for a beam. */
export const FORCE_FIELDS: Partial<Record<Field, Reader<string | number>>> = PROPERTY_READERS;
