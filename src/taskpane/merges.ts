// Merged cells whose value does not reach all the beams that they cover.
import { harmlessRows, losingMerges } from "../files/merged-cells";
import { areaAddress } from "./address";
import type { Snapshot } from "./locate";
import { overlap } from "./sheet-copy";
import type { Area, SheetInfo, Workbook } from "./workbook";

/** Asks seldom, and never about a schedule's headings: Excel can clear Undo when it reports a merged cell. */
export class Merges {
  private readonly known = new Map<string, { area: Area; merged: Promise<Area[]> }>();

  constructor(private readonly workbook: Workbook) {}

  /** Drops the answers that an edit may have outdated. An edit of one cell merges nothing. */
  forget(edit: Area | null): void {
    for (const [sheet, { area }] of this.known)
      if (!edit || (edit.rows * edit.columns > 1 && overlap(edit, area))) this.known.delete(sheet);
  }

  /** The merged cells of a table that would lose a value. */
  async lossesIn({ area, grid }: Snapshot, options: string): Promise<string[]> {
    const skipped = harmlessRows(grid);
    const body = { ...area, row: area.row + skipped, rows: area.rows - skipped };
    if (body.rows <= 0) return [];
    let answer = this.known.get(area.sheet);
    if (!answer || areaAddress(answer.area) !== areaAddress(body))
      this.known.set(area.sheet, (answer = { area: body, merged: this.ask(body) }));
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
      if (JSON.stringify(await merged) !== JSON.stringify(await this.ask(area))) this.known.delete(area.sheet);
    return sheets.some(({ id }) => !this.known.has(id));
  }

  /** None where the host cannot tell. */
  private async ask(area: Area): Promise<Area[]> {
    return (await this.workbook.mergedAreas?.(area).catch(() => [])) ?? [];
  }
}
