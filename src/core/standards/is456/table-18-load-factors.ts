/** Table 18: the factor on dead and imposed load at collapse. */
export const LOAD_FACTOR = 1.5;
