import type { Workbook } from "./workbook";

const SETTINGS_VERSION = 1;

/** What the pane keeps in the workbook. A later format must still read this one. */
export interface SavedSettings {
  version: number;
  /** The options text of each sheet, by the sheet's id. */
  options: Partial<Record<string, string>>;
  /** The heading of the calculation sheet. */
  project: string;
}

export const NO_SAVED_SETTINGS: SavedSettings = { version: SETTINGS_VERSION, options: {}, project: "" };

/** Keeps whatever else a later release stored, so that saving here loses none of it. */
export function parseSettings(json: string | null): SavedSettings {
  if (!json) return NO_SAVED_SETTINGS;
  try {
    const saved = { ...NO_SAVED_SETTINGS, ...(JSON.parse(json) as object) };
    if (typeof saved.project === "string" && Object.values(saved.options).every((text) => typeof text === "string"))
      return saved;
  } catch {
    // Falls through to the error that the user can act on.
  }
  throw new Error("The options saved in this workbook cannot be read. Set them again under Options.");
}

export async function saveSettings(workbook: Workbook, settings: SavedSettings): Promise<void> {
  if (settings.version > SETTINGS_VERSION)
    throw new Error("A newer Beamsheet saved this workbook's options. Update Beamsheet to change them.");
  await workbook.saveSettings(JSON.stringify(settings));
}
