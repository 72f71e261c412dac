/** 5.6.3, N/mm². */
export const Es = 200_000;

export const MILD_STEEL = 250;
