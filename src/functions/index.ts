// The comment above each file is the heading of its functions in the help, and this is their order there.

// Check or design a whole schedule
export * from "./schedules";
// Analyse a section
export * from "./analysis";
// Find the steel or the depth
export * from "./design";
// Look up the limits of a section
export * from "./limits";
// Work out shear and torsion
export * from "./shear";
// Work out ductile beams to IS 13920
export * from "./seismic";
// Work out loads and flange widths
export * from "./loads";
// Analyse a continuous beam
export * from "./continuous";
// Look up deflection, anchorage and cover
export * from "./detailing";
// Calculate deflection and crack width
export * from "./serviceability";
// Analyse by working stress
export * from "./working-stress";
// Read the tables of SP 16
export * from "./sp16";
