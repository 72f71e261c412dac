import { expect, test } from "@jest/globals";
import { LOAD_FACTOR } from "../../src/core/standards/is456/table-18-load-factors";

test("Table 18: dead and imposed loads at collapse", () => expect(LOAD_FACTOR).toBe(1.5));
