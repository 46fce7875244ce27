import { Random } from "@halfcut/graph-core";
import { expect, test } from "vitest";
import { halfcut } from "./command.js";

test("two threads prove the same optimum as one, on a search long enough to be shared", () => {
  const random = new Random(1);
  const edges = Array.from({ length: 2500 }, () => [random.below(160), random.below(160)]).filter(([u, v]) => u !== v);
  const input = edges.map((edge) => edge.join(" ")).join("\n");
  const [alone, shared] = ["1", "2"].map((threads) =>
    JSON.parse(halfcut(["oct", "-", "--threads", threads, "--json"], { input }).stdout),
  );
  expect(alone.status).toBe("optimal");
  expect(shared).toMatchObject({ status: "optimal", size: alone.size });
});
