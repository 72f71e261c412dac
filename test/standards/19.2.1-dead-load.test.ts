import { expect, test } from "@jest/globals";
import { selfWeight } from "../../src/core/standards/is456/19.2.1-dead-load";
import { worked } from "./worked";

test("19.2.1: reinforced concrete weighs 25 kN/m³", () => expect(worked(selfWeight, 300, 600)).toBe(4.5));
