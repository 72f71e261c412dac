/** The examples of the functions that take a range. `range` names the grid that the test puts in its place. */
const ON_SAMPLE = [
  { call: "CHECK", formula: '=BEAM.CHECK(A1:N9, "", "Mark, Status")', range: "sample", rest: ["", "Mark, Status"], row: ["B2", "FAIL"], says: "on the sample schedule has the row B2, FAIL." },
  { call: "DESIGN", formula: '=BEAM.DESIGN(A1:N9, "bars=16", "Mark, Bottom")', range: "sample", rest: ["bars=16", "Mark, Bottom"], row: ["B1", "3-T16"], says: "on the sample schedule has the row B1, 3-T16." },
  // By hand: 3 × 4.75 m = 14.25 m, and 14.25 m × 201.06 mm² × 7850 kg/m³ = 22.491 kg.
  { call: "BBS", formula: '=BEAM.BBS(A1:N9, "support_width=300")', range: "sample", rest: ["support_width=300"], row: ["", "B1", 2, "bottom", 16, "straight", 4750, "", "", 4750, 3, 14.25, 22.491], says: "on the sample schedule gives B1 three straight bottom bars of 16 mm, which weigh 22.491 kg. Each is 4750 mm long: the span of 4500, plus half a support of 300 at each end, less two covers of 25." },
  { call: "TRACE", formula: '=BEAM.TRACE(A1:N9, "B1")', range: "sample", rest: ["B1"], row: ["verdict", "", "", "PASS."], says: "on the sample schedule gives a row for each step, and ends in PASS." },
  { call: "ENVELOPE", formula: '=BEAM.ENVELOPE(A1:M33, "combos=ULS*")', range: "forces", rest: ["combos=ULS*"], row: ["B1", "L2"], says: "on an ETABS table of element forces gives a row for each beam of each storey." },
];

module.exports = { ON_SAMPLE };
