export type Support = "simple" | "continuous" | "cantilever";
