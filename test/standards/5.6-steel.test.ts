import { expect, test } from "@jest/globals";
import { Es, MILD_STEEL } from "../../src/core/standards/is456/5.6-steel";

test("5.6.3: the modulus of steel", () => expect(Es).toBe(200_000));

test("mild steel is Fe250", () => expect(MILD_STEEL).toBe(250));
