import { playMatch } from "@flockwork/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { loadExperiment } from "../index.ts";
import { answerFrom, packAnswer } from "./answers.ts";

const scenario = loadExperiment({ extends: "predators", world: { duration: 20 } });
const results = [1, 2].map((seed) => playMatch(scenario, { seed }));
const answer = { piece: 7, results, threadMs: 1.5 };

test("an answer arrives with every number as it was sent, even after another has been packed", () => {
  const packed = packAnswer(answer);
  const other = packAnswer({ piece: 8, error: "the job is malformed" });
  expect(answerFrom(packed)).toEqual(answer);
  expect(answerFrom(other)).toEqual({ piece: 8, error: "the job is malformed" });
});

test("an answer that is cut short, is JSON, or has a measure that is not a number is dropped", () => {
  const packed = packAnswer(answer);
  const cut = fc.property(
    fc.nat(packed.length - 1),
    (length) => !answerFrom(packed.subarray(0, length)),
  );
  fc.assert(cut, { seed: 1 });
  expect(answerFrom(Buffer.from(JSON.stringify(answer)))).toBeUndefined();
  for (const health of [Number.NaN, "1", null]) {
    const wrong = [{ ...results[0], flocks: { blue: { health } } }];
    expect(answerFrom(packAnswer({ ...answer, results: wrong }))).toBeUndefined();
  }
  expect(answerFrom(packed)).toEqual(answer);
});

test("a measure may have a name that means something to JavaScript", () => {
  const blue = { toJSON: 1, length: 2 };
  const named = { ...answer, results: [{ ...results[0], flocks: { blue } }] };
  expect(answerFrom(packAnswer(named))?.results[0].flocks.blue).toEqual(blue);
});
