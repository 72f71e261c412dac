/** Table 18: the factor on dead and imposed load at collapse. */
export const LOAD_FACTOR = 1.5;
/** Table 18: the factor on dead load where it resists overturning or a reversal of stress. */
export const RESTORING_FACTOR = 0.9;
