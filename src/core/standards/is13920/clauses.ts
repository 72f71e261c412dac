/** The clauses of IS 13920:2016, with Amendments 1 and 2, that a trace may cite. */
export const IS_13920_CLAUSES = {
  "IS 13920 5.2": "Grade of concrete",
  "IS 13920 5.3": "Grade of steel",
  "IS 13920 6.1": "Axial stress",
  "IS 13920 6.1.2": "Least width",
  "IS 13920 6.1.3": "Greatest depth",
  "IS 13920 6.2.1": "Least steel",
  "IS 13920 6.2.2": "Most steel",
  "IS 13920 6.2.3": "Bottom steel at a column",
  "IS 13920 6.2.4": "Steel along the span",
  "IS 13920 6.3.2": "Least link",
  "IS 13920 6.3.3": "Design shear",
  "IS 13920 6.3.4": "No shear in the concrete",
  "IS 13920 6.3.5": "Spacing of links",
} as const;
