import type { Workbook } from "./workbook";

const SETTINGS_VERSION = 1;

/** What the pane keeps in the workbook. A later format must still read this one. */
export interface SavedSettings {
  version: number;
  /** The options text of each sheet, by the sheet's id. */
  options: Partial<Record<string, string>>;
  /** The title block of the calculation sheet, and whether it has all the working. */
  project: string;
  job?: string;
  revision?: string;
  full?: boolean;
}

export const NO_SAVED_SETTINGS: SavedSettings = { version: SETTINGS_VERSION, options: {}, project: "" };

/** Keeps whatever else a later release stored, so that saving here loses none of it. */
export function parseSettings(json: string | null): SavedSettings {
  if (!json) return NO_SAVED_SETTINGS;
  try {
    const saved = { ...NO_SAVED_SETTINGS, ...(JSON.parse(json) as object) };
    const texts = [saved.project, saved.job ?? "", saved.revision ?? "", ...Object.values(saved.options)];
    if (texts.every((text) => typeof text === "string")) return saved;
  } catch {
    // Falls through to the error that the user can act on.
  }
  throw new Error("The options saved in this workbook cannot be read. Set them again under Options.");
}

/** The settings as they are now stored, which a co-author may have changed; `known` where they cannot be read. */
export async function currentSettings(workbook: Workbook, known: SavedSettings): Promise<SavedSettings> {
  const json = await workbook.loadSettings();
  try {
    return parseSettings(json);
  } catch {
    return known;
  }
}

/**
 * Changes only what is named, and of the options only the sheets that are named. It drops the options of deleted
 * sheets, as a Mac may give a deleted sheet's id to a new one.
 */
export async function saveSettings(workbook: Workbook, change: Partial<SavedSettings>): Promise<SavedSettings> {
  const stored = await currentSettings(workbook, NO_SAVED_SETTINGS);
  if (stored.version > SETTINGS_VERSION)
    throw new Error("A newer Beamsheet saved this workbook's options. Update Beamsheet to change them.");
  const sheets = new Set((await workbook.sheets()).map(({ id }) => id));
  const options = Object.entries({ ...stored.options, ...change.options }).filter(
    ([sheet, text]) => sheets.has(sheet) && text !== undefined,
  );
  const settings = { ...stored, ...change, options: Object.fromEntries(options) };
  await workbook.saveSettings(JSON.stringify(settings));
  return settings;
}

/** For a sheet that was deleted, or a new one that may have its id. */
export async function forgetSheet(workbook: Workbook, sheet: string): Promise<void> {
  const { options } = await currentSettings(workbook, NO_SAVED_SETTINGS);
  if (sheet in options) await saveSettings(workbook, { options: { [sheet]: undefined } });
}
