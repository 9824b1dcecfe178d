// A line of fixtures/vocabulary.json is never changed or taken out, since a stored run may rest on it.

import { readFileSync } from "node:fs";
import { QUIRKS } from "@flockwork/core";
import { expect, test } from "vitest";
import { fingerprint, QUIRKY, VOCABULARY } from "./vocabulary.testing.ts";

const pins = JSON.parse(readFileSync(new URL("../fixtures/vocabulary.json", import.meta.url)));

test("everything in a registry has a pin, which `pnpm pin` adds", () => {
  expect(Object.keys(VOCABULARY).filter((name) => !(name in pins))).toEqual([]);
});

test.each(Object.entries(pins))("%s keeps its bits", async (name, pin) => {
  expect(await VOCABULARY[name]()).toBe(pin);
});

test.each(Object.keys(QUIRKS))(
  "the pin of the quirk %s changes if that is switched off",
  async (name) => {
    const mended = await QUIRKY[name]({ quirks: { [name]: false } });
    expect(fingerprint(mended)).not.toBe(pins[`the quirk ${name}`]);
    expect(pins).toHaveProperty([`the quirk ${name}`]);
  },
);
