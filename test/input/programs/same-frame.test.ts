import { expect, test } from "@jest/globals";
import { designSchedule } from "../../../src";
import { frameRows, gridIn, midasForces, OPTIONS, staadSections } from "./frame";
import { designOutput, staadOutput } from "./staad-output";

const TONNE = 9.80665;
const typeOf = (factor) => (factor > 1 ? "Combination" : "LinStatic");

const etabs2016 = [
  ...gridIn(`TABLE:  Beam Forces
    Story,Beam,Unique Name,Load Case/Combo,Station,P,V2,V3,T,M2,M3,Element,Elem Station
    ,,,,mm,kN,kN,kN,kN-m,kN-m,kN-m,,mm`),
  ...frameRows(({ beam, name, x, M, V, T, N }) => [
    "L1",
    beam,
    beam,
    name,
    1000 * x,
    N,
    -V,
    0,
    T,
    0,
    M,
    beam,
    1000 * x,
  ]),
];
const etabs22 = [
  ...gridIn(`TABLE:  Element Forces - Beams
    Story,Beam,Unique Name,Output Case,Case Type,Station,P,V2,V3,T,M2,M3
    ,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m`),
  ...frameRows(({ beam, name, factor, x, M, V, T, N }) => [
    "L1",
    beam,
    beam,
    name,
    typeOf(factor),
    x,
    N,
    -V,
    0,
    T,
    0,
    M,
  ]),
];
const sap2000 = [
  ...gridIn(`TABLE:  Element Forces - Frames
    Frame,Station,OutputCase,CaseType,P,V2,V3,T,M2,M3
    Text,m,Text,Text,Tonf,Tonf,Tonf,Tonf-m,Tonf-m,Tonf-m`),
  ...frameRows(({ beam, name, factor, x, M, V, T, N }) => [
    ...[beam, x, name, typeOf(factor)],
    ...[N, -V, 0, T, 0, M].map((force) => force / TONNE),
  ]),
];

const DESIGNS = {
  "ETABS 2016": () => designSchedule(etabs2016, OPTIONS),
  "ETABS 22": () => designSchedule(etabs22, OPTIONS),
  SAP2000: () => designSchedule(sap2000, OPTIONS),
  "STAAD's section forces": () => designSchedule(staadSections(), OPTIONS),
  "STAAD's output file": () => designOutput(staadOutput()),
  MIDAS: () => designSchedule(midasForces(), `${OPTIONS} Span=6`),
};

const designOf = (beam) =>
  Object.fromEntries(
    Object.entries(beam).filter(([heading]) => /^(?:Mark|Status|Top|Bottom|Stirrups|Side)/.test(heading)),
  );

test.each(Object.keys(DESIGNS))("%s gives the frame's forces, and the same bars and links", async (program) => {
  const beams = await DESIGNS[program]();
  // By statics under 1.5 times the load. The greatest sagging in 41 is −180 + 156² / (2 × 48).
  const forces = [
    { "Mu- left": -180, "Mu+ mid": 73.5, "Mu- right": -108, "Vu left": 156, "Vu right": 132, "Tu mid": 6, Pu: -30 },
    { "Mu+ left": 121.5, "Mu+ mid": 162, "Vu left": 108, "Vu mid": 54 },
  ];
  forces.forEach((wanted, i) => {
    expect(beams[i].Status).toBe("PASS");
    for (const [heading, force] of Object.entries(wanted)) expect(beams[i][heading]).toBeCloseTo(force, 1);
  });
  expect(Object.keys(designOf(beams[0])).length).toBeGreaterThan(10);
  expect(beams.map(designOf)).toEqual(DESIGNS["ETABS 22"]().map(designOf));
});
