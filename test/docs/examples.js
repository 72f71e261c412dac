/** The examples of the functions that take a range. `range` names the grid that the test puts in its place. */
const ON_SAMPLE = [
  { call: "CHECK", formula: '=BEAM.CHECK(A1:N9, "", "Mark, Status")', range: "sample", rest: ["", "Mark, Status"], row: ["B2", "FAIL"], says: "on the sample schedule has the row B2, FAIL." },
  { call: "DESIGN", formula: '=BEAM.DESIGN(A1:N9, "bars=16", "Mark, Bottom")', range: "sample", rest: ["bars=16", "Mark, Bottom"], row: ["B1", "3-T16"], says: "on the sample schedule has the row B1, 3-T16." },
  { call: "TRACE", formula: '=BEAM.TRACE(A1:N9, "B1")', range: "sample", rest: ["B1"], row: ["verdict", "", "", "PASS."], says: "on the sample schedule gives a row for each step, and ends in PASS." },
  { call: "ENVELOPE", formula: '=BEAM.ENVELOPE(A1:M33, "combos=ULS*")', range: "forces", rest: ["combos=ULS*"], row: ["B1", "L2"], says: "on an ETABS table of element forces gives a row for each beam of each storey." },
];

module.exports = { ON_SAMPLE };
