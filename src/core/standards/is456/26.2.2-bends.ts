/** 26.2.2.1: a right-angle bend with its standard tail anchors like this many diameters. */
export const RIGHT_ANGLE_VALUE = 8;

/** 26.2.2.1: that tail, in diameters. */
export const STANDARD_TAIL = 4;

/** 26.2.2.4(b): the straight tail of a link after a bend of 135°, in diameters. */
export const LINK_TAIL = 6;
