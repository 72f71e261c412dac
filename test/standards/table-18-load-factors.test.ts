import { expect, test } from "@jest/globals";
import { LOAD_FACTOR, RESTORING_FACTOR } from "../../src/core/standards/is456/table-18-load-factors";

test("Table 18: dead and imposed loads at collapse", () => expect(LOAD_FACTOR).toBe(1.5));
test("Table 18: dead load that resists overturning", () => expect(RESTORING_FACTOR).toBe(0.9));
