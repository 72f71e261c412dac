// Names for the units of the model. They are plain numbers.
export type Mm = number;
export type Mm2 = number;
export type KN = number;
export type KNm = number;
export type KNPerM = number;
/** N/mm². */
export type Stress = number;
/** A part of a whole, from 0 to 1. */
export type Share = number;
