import { InputError } from "@halfcut/graph-core";
import { reductionConformance } from "@halfcut/graph-core/testing";
import { expect, test } from "vitest";
import { DEFAULT_RULES, findReduction } from "../src/reductions.js";

for (const list of ["simple", DEFAULT_RULES, "matroid-published+simple+matroid"]) {
  for (const { name, run } of reductionConformance(findReduction(list), { instances: 60 })) test(name, run);
}

test("an unknown rule is named, with the nearest one", () => {
  expect(() => findReduction("simple,matriod")).toThrow(
    new InputError('there is no rule "matriod"; did you mean matroid?'),
  );
});
