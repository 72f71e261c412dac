// Merged cells whose value does not reach all the beams that they cover.
import { losingMerges } from "../files/merged-cells";
import { areaAddress } from "./address";
import type { Snapshot } from "./locate";
import { overlap } from "./sheet-copy";
import type { Area, SheetInfo, Workbook } from "./workbook";

/** Keeps the host's answer for each sheet, so that typing in a cell costs no further request. */
export class Merges {
  private readonly known = new Map<string, { area: Area; merged: Promise<Area[]> }>();

  constructor(private readonly workbook: Workbook) {}

  /** Drops the answers that these edits may have outdated. An edit of one cell merges nothing. */
  forget(edits: readonly (Area | null)[]): void {
    for (const [sheet, { area }] of this.known)
      if (edits.some((edit) => !edit || (edit.rows * edit.columns > 1 && overlap(edit, area))))
        this.known.delete(sheet);
  }

  /** The merged cells of a table that would lose a value. */
  async lossesIn({ area, grid }: Snapshot, options: string): Promise<string[]> {
    let answer = this.known.get(area.sheet);
    if (!answer || areaAddress(answer.area) !== areaAddress(area))
      this.known.set(area.sheet, (answer = { area, merged: this.ask(area) }));
    const merges = (await answer.merged).map((merged) => {
      const [top, left] = [merged.row - area.row, merged.column - area.column];
      return { top, left, bottom: top + merged.rows - 1, right: left + merged.columns - 1, merged };
    });
    if (merges.length === 0) return [];
    const losing = losingMerges(grid, merges, options);
    // The user is about to unmerge them, which the host may not report.
    if (losing.length > 0) this.known.delete(area.sheet);
    return losing.map(({ merged }) => areaAddress(merged));
  }

  /** Asks again, as Excel does not promise an event for a merge. */
  async haveChanged(sheets: readonly SheetInfo[]): Promise<boolean> {
    for (const { area, merged } of sheets.flatMap(({ id }) => this.known.get(id) ?? []))
      if (JSON.stringify(await merged) !== JSON.stringify(await this.ask(area))) return true;
    return false;
  }

  /** None where the host cannot tell. */
  private async ask(area: Area): Promise<Area[]> {
    return (await this.workbook.mergedAreas?.(area).catch(() => [])) ?? [];
  }
}
