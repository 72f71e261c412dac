const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

/**
 * The pairs of numbers that Excel may have turned into this date, which is a serial number or a text such as `8-Dec`.
 * The day comes first in India and the month in America. Where that gives no date, `4-32` becomes 1 April 1932.
 */
export function typedPairs(cell: unknown): number[][] {
  const eitherWay = (month: number, day: number): number[][] => [
    [day, month],
    [month, day],
  ];
  if (typeof cell === "string") {
    const [, day, name = "", year] = /^(?:(\d{1,2})[- /])?([a-z]{3})[a-z]*\.?(?:[- /](\d{2,4}))?$/i.exec(cell) ?? [];
    const month = MONTHS.indexOf(name.toLowerCase()) + 1;
    return month > 0 ? eitherWay(month, Number(day ?? year)) : [];
  }
  if (typeof cell !== "number" || !Number.isInteger(cell) || cell < 11_689 || cell > 55_153) return [];
  const date = new Date(Date.UTC(1899, 11, 30 + cell));
  const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
  // An area in mm² can look like any other date of the last century.
  if (year < 2000) return day === 1 && [1932, 1936, 1940].includes(year) ? [[month, year % 100]] : [];
  return day === 1 ? [...eitherWay(month, day), [month, year % 100]] : eitherWay(month, day);
}
