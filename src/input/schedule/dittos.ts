import { textOf, tidy, type Grid } from "../../notation/cell";

const DITTO = /^[-. ()]*(?:do|ditto|same|.*as above|["',〃]+)[-. ()]*$/i;

/** The grid with each ditto mark of these columns replaced by the cell of the beam above. Only such rows are copied. */
export function withoutDittos(grid: Grid, beams: readonly number[], columns: readonly number[]): Grid {
  const rows = [...grid];
  for (const column of columns)
    beams.forEach((row, i) => {
      if (DITTO.test(tidy(textOf(rows[row][column])))) rows[row] = rows[row].with(column, rows[beams[i - 1]]?.[column]);
    });
  return rows;
}
