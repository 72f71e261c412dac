import { expect, test } from "@jest/globals";
import { designSchedule } from "../../../src";

const OPTIONS = "size=230x450 fck=25 fy=500 cover=25";
const design = (text, options = OPTIONS) =>
  designSchedule(
    text.split("\n").map((line) => line.split(",")),
    options,
  );

const BEAM = `TABLE:  Element Forces - Frames
Frame,Station,OutputCase,CaseType,P,V2,V3,T,M2,M3,FrameElem,ElemStation
Text,m,Text,Text,Tonf,Tonf,Tonf,Tonf-m,Tonf-m,Tonf-m,Text,m
41,0,ULT1,Combination,0,-10.7,0,0,0,-10.7,41-1,0
41,2.5,ULT1,Combination,0,0,0,0,0,8,41-1,2.5
41,5,ULT1,Combination,0,10.7,0,0,0,-10.7,41-1,5`;
const PORTAL = `${BEAM}
9,0,ULT1,Combination,-11,2,0,0,0,3,9-1,0
9,1.5,ULT1,Combination,-10.8,2,0,0,0,0,9-1,1.5
9,3,ULT1,Combination,-10.7,2,0,0,0,-3,9-1,3`;

test("the row of units is read, and is no beam", () => {
  // 10.7 and 8 tonne-metres, at 9.80665 kN a tonne.
  expect(design(BEAM)).toMatchObject([
    { Mark: "41", "Mu- left": expect.closeTo(-104.93, 2), "Mu+ mid": expect.closeTo(78.45, 2), Status: "PASS" },
  ]);
});

test("without geometry, a column is never passed as a beam", () => {
  expect(design(PORTAL)).toMatchObject([
    { Status: "PASS" },
    { Status: "ERROR", Message: expect.stringMatching(/^Row 7: .*column or a brace.*Joint Coordinates/) },
  ]);
});

test("geometry leaves the column out, and the definitions give the size and the grade", () => {
  const model = `${PORTAL}
TABLE:  Connectivity - Frame
Frame,JointI,JointJ,IsCurved,Length
Text,Text,Text,Yes/No,m
41,2,3,No,5
9,1,2,No,3
TABLE:  Joint Coordinates
Joint,CoordSys,XorR,Y,Z
Text,Text,m,m,m
1,GLOBAL,0,0,0
2,GLOBAL,0,0,3
3,GLOBAL,5,0,3
TABLE:  Frame Section Assignments
Frame,SectionType,AnalSect,DesignSect,MatProp
Text,Text,Text,Text,Text
41,Rectangular,MAIN,N.A.,Default
TABLE:  Frame Section Properties 01 - General
SectionName,Material,Shape,t3,t2,Area
Text,Text,Text,m,m,m2
MAIN,M30,Rectangular,0.5,0.3,0.15`;
  expect(design(model, "fy=500 cover=25")).toMatchObject([
    { Mark: "41", b: 300, D: 500, fck: 30, Message: expect.stringContaining("1 frame is left out") },
  ]);
});
