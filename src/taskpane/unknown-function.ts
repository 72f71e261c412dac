/** The letters to add, drop or change to make one text the other. */
function distance(a: string, b: string): number {
  let above = [...Array(b.length + 1).keys()];
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++)
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + Number(a[i] !== b[j])));
    above = row;
  }
  return above[b.length];
}

/** Why there is no such function, with the nearest names where any is near. */
export function unknownFunctionText(typed: string, names: readonly string[]): string {
  const gaps = names.map((name) => (name.startsWith(typed) ? 1 : distance(typed.slice(0, 40), name)));
  const least = Math.min(...gaps, typed.length / 2);
  const nearest = names.filter((_, i) => gaps[i] === least).map((name) => `BEAM.${name}`);
  return `There is no function BEAM.${typed}.${nearest.length > 0 ? ` Did you mean ${nearest.slice(0, 4).join(" or ")}?` : ""}`;
}
