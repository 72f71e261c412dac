import { expect, test } from "@jest/globals";
import { zipSync } from "fflate";
import Papa from "papaparse";
import { sheetsOf } from "../../src/files/sheets";
import { CHUNK_BYTES, sourceOfBytes } from "../../src/files/source";

const ROWS = [
  ["Roof beams, block A; rev. 2"],
  ["Mark", "Size", "Ast", "Mu"],
  ["B1 – east", '9"x18"', "2-16Ø\n2-12Ø", "190,5"],
];
const WINDOWS_1252 = { "–": "\x96" };

async function rowsOf(bytes, size = bytes.length) {
  const [sheet] = await sheetsOf({ ...sourceOfBytes("beams.csv", bytes), size });
  return [...sheet.rows()];
}

const ENCODINGS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16 big-endian": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16 with no mark": (text) => Buffer.from(text, "utf16le"),
  "Windows-1252": (text) =>
    Buffer.from(
      text.replace("–", (dash) => WINDOWS_1252[dash]),
      "latin1",
    ),
};

test.each(Object.keys(ENCODINGS))("%s reads alike with any separator and line end", async (encoding) => {
  for (const delimiter of [",", ";", "\t", "|"]) {
    for (const newline of ["\n", "\r\n", "\r"])
      expect(await rowsOf(ENCODINGS[encoding](Papa.unparse(ROWS, { delimiter, newline })))).toEqual(ROWS);
  }
});

test("a row, a line end or a character that spans two chunks is read whole", async () => {
  const row = ["Bø", "230x450", "2-16\n2-12", "1"];
  const count = Math.ceil(CHUNK_BYTES / 25);
  for (let padding = 0; padding < 32; padding += 1) {
    const rows = await rowsOf(
      Buffer.from(Papa.unparse([["x".repeat(padding + 1)], ROWS[1], ...Array(count).fill(row)])),
    );
    expect(rows.filter((cells) => cells.join() === row.join())).toHaveLength(count);
    expect(rows).toHaveLength(count + 2);
  }
});

test("one stray byte does not spoil a UTF-8 file", async () => {
  const rows = await rowsOf(Buffer.concat([Buffer.from("Mark,Size,Ast\nB1,230 × 450,2-16Ø\nB"), Buffer.of(0xe9)]));
  expect(rows[1]).toEqual(["B1", "230 × 450", "2-16Ø"]);
});

test("a bare inch mark is kept, and a quote that is never closed swallows no rows", async () => {
  expect((await rowsOf(Buffer.from('Mark,b,D\nB1,9",18"\n')))[1]).toEqual(["B1", '9"', '18"']);
  await expect(rowsOf(Buffer.from('Mark,b,D\nB1,230,450\n"B2,230,450\nB3,230,450\n'))).rejects.toThrow(
    "Row 3 of beams.csv has a quote",
  );
});

test("what is not text, and what is beyond the limits, is refused", async () => {
  await expect(rowsOf(Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 0, 1, 2, 3, 4]))).rejects.toThrow(
    "is not a workbook, or text",
  );
  await expect(rowsOf(Buffer.from("Mark,b,D"), 501e6)).rejects.toThrow("more than 500 MB");
  const zip = Buffer.from(zipSync({ "xl/sheet.xml": new Uint8Array(1e6) }, { level: 0 }));
  await expect(rowsOf(zip, 101e6)).rejects.toThrow("more than 100 MB");
  // The unpacked size, in the zip's central directory.
  zip.writeUInt32LE(600e6, zip.indexOf("PK\x01\x02") + 24);
  await expect(rowsOf(zip)).rejects.toThrow("unpacked, has more than 500 MB");
});
