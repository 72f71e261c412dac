/** 5.2: the least fck, and the least in Zones III to V for a building over 15 m, N/mm². */
export const DUCTILE_CONCRETE = { least: 20, tall: 25 };

/** 5.3.1 by Amendment 2: the grades of bars and links, N/mm². */
export const DUCTILE_STEEL = { least: 415, most: 550 };
