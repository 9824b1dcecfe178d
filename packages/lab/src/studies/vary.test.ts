import { expect, test } from "vitest";
import { parseVary } from "./vary.ts";

test.each([
  ["food.bite=0..1:5", "0 0.25 0.5 0.75 1"],
  ["world.wind.x=-0.1..0.2:4", "-0.1 0 0.1 0.2"],
  ["food.bite=1..1000:4:log", "1 10 100 1000"],
  ["ga.population=8..100:3:log", "8 28 100"],
  ["food.patches=0, 4..2, 9", "0 4 3 2 9"],
  ["flocks.blue.genes.food.near=1..2:3", "1 1.5 2"],
  ["name=1..3", "1..3"],
  ["rival=../a.flock,1..b", "../a.flock 1..b"],
  ["score=min(self,1),self", "min(self,1) self"],
])("--vary %s has its values", (text, values) => {
  expect(Object.values(parseVary([text]))[0].join(" ")).toBe(values);
});

test.each([
  ["food.bite=0.5..2", /FIRST..LAST:COUNT/],
  ["food.bite=0..1:0.1", /FIRST..LAST:COUNT/],
  ["food.bite=1..2:3:ln", /FIRST..LAST:COUNT/],
  ["food.bite=0..1:5:log", /above 0/],
  ["food.bite=0..1:1e9", /from 2 to 200/],
  ["food.patches=1..3:5", /not 5 different whole/],
  ["food.patches=1..3,2", /once/],
])("--vary %s is refused", (text, message) => {
  expect(() => parseVary([text])).toThrow(message);
});
