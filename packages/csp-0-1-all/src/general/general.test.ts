import { readFileSync } from "node:fs";
import { InputError, Random, solve, whyInfeasible } from "@halfcut/graph-core";
import { randomProblem, subsetsOfSize } from "@halfcut/graph-core/testing";
import { describe, expect, test } from "vitest";
import { asCsp, checkCertificate, checkCspSolution, cspSolvers, packingAndCover, solveCsp } from "../index.js";

const ROUNDS = Number(process.env.HALFCUT_ROUNDS ?? 1);
const ALGORITHMS = ["auto", "csp", "csp+cc", "csp-lb1", "csp-lb1+cc", "csp-lb2"];
const range = (count) => [...Array(count).keys()];
const allPairs = (d) => range(d).flatMap((a) => range(d).map((b) => [a, b]));

function isZeroOneAll(allowed, d) {
  const counts = [0, 1].flatMap((end) => range(d).map((a) => allowed.filter((pair) => pair[end] === a).length));
  return counts.every((count) => count <= 1 || count === d);
}

const allRelations = (d) => range(2 ** (d * d)).map((bits) => allPairs(d).filter((_, i) => (bits >> i) & 1));
const RELATIONS = range(4).map((d) => allRelations(d).filter((allowed) => isZeroOneAll(allowed, d)));

function allows({ type, image, values, allowed }, a, b) {
  if (type === "equal" || type === "notEqual") return (a === b) === (type === "equal");
  if (type === "permutation") return image[a] === b;
  return type === "twoFan" ? a === values[0] || b === values[1] : allowed.some(([x, y]) => x === a && y === b);
}

function randomCsp(random, n = 1 + random.below(7)) {
  const d = 1 + random.below(3);
  const types = ["equal", "permutation", "twoFan", "pairs", ...(d <= 2 ? ["notEqual"] : [])].filter(() =>
    random.chance(0.6),
  );
  const constraints = range(types.length === 0 ? 0 : random.below(2.5 * n)).map(() => {
    const type = types[random.below(types.length)];
    const constraint = { type, variables: [random.below(n), random.below(n)] };
    if (type === "permutation") return { ...constraint, image: random.shuffle(range(d)) };
    if (type === "twoFan") return { ...constraint, values: [random.below(d), random.below(d)] };
    return type === "pairs" ? { ...constraint, allowed: RELATIONS[d][random.below(RELATIONS[d].length)] } : constraint;
  });
  const some = (share) => range(n).filter(() => random.chance(share));
  const assignment = Object.fromEntries(some(random.chance(0.6) ? 0.4 : 0).map((v) => [v, random.below(d)]));
  return { domain: d, variables: range(n), constraints, assignment, undeletable: some(random.chance(0.4) ? 0.3 : 0) };
}

const fits = ({ constraints, assignment }, values) =>
  Object.entries(values).every(([v, value]) => (assignment[v] ?? value) === value) &&
  constraints.every((c) => c.variables.some((v) => !(v in values)) || allows(c, ...c.variables.map((v) => values[v])));

function satisfiable(input, kept, values = {}) {
  if (!fits(input, values)) return false;
  const [v, ...rest] = kept;
  return v === undefined || range(input.domain).some((value) => satisfiable(input, rest, { ...values, [v]: value }));
}

const without = (variables, deleted) => variables.filter((v) => !deleted.includes(v));

function optimumOf(input) {
  const deletable = without(input.variables, input.undeletable);
  for (let size = 0; size <= deletable.length; size++) {
    for (const deleted of subsetsOfSize(deletable, size))
      if (satisfiable(input, without(input.variables, deleted))) return size;
  }
  return null;
}

function expectWitness(input, { solution, assignment }) {
  expect(Object.keys(assignment).map(Number)).toEqual(without(input.variables, solution));
  expect(fits(input, assignment)).toBe(true);
}

test("solutions, budgets, verdicts and certificates agree with brute force", () => {
  for (let seed = 1; seed <= 300 * ROUNDS; seed++) {
    const random = new Random(seed);
    const input = randomCsp(random);
    const optimum = optimumOf(input);
    const algorithm = ALGORITHMS[seed % ALGORITHMS.length];
    const result = solveCsp(input, { algorithm });
    expect([result.status, result.size], `seed ${seed}`).toEqual([
      optimum === null ? "infeasible" : "optimal",
      optimum,
    ]);
    const deleted = without(input.variables, input.undeletable).filter(() => random.chance(0.3));
    expect(checkCspSolution(input, deleted).valid).toBe(satisfiable(input, without(input.variables, deleted)));
    if (optimum === null) continue;

    expectWitness(input, result);
    expectWitness(input, solveCsp(input, { timeLimit: 0 }));
    expect(solveCsp(input, { algorithm, k: optimum }).size).toBe(optimum);
    if (optimum > 0)
      expect(solveCsp(input, { algorithm, k: optimum - 1 })).toMatchObject({ status: "infeasible", assignment: null });
    const verdict = checkCertificate(input, packingAndCover(input));
    expect(verdict.reason, `seed ${seed}`).toBeUndefined();
    expect(verdict.lowerBound).toBeLessThanOrEqual(optimum);
  }
});

test("the variants agree on larger problems", () => {
  for (let seed = 1; seed <= 60 * ROUNDS; seed++) {
    const input = randomCsp(new Random(seed), 18);
    const [first, ...others] = ["auto", "csp-lb2", "csp-lb1+cc"].map(
      (algorithm) => solveCsp(input, { algorithm }).size,
    );
    expect(others, `seed ${seed}`).toEqual([first, first]);
    if (first !== null) expect(checkCertificate(input, packingAndCover(input)).lowerBound).toBeLessThanOrEqual(first);
  }
});

test("a list of pairs is taken exactly if it is 0/1/all, and then means just those pairs", () => {
  expect(RELATIONS.slice(1).map((relations) => relations.length)).toEqual([2, 16, 50]);
  for (const d of [1, 2, 3]) {
    for (const allowed of allRelations(d)) {
      const input = { domain: d, constraints: [{ type: "pairs", variables: ["u", "v"], allowed }] };
      const holds = ([u, v]) => checkCspSolution({ ...input, assignment: { u, v } }, []).valid;
      if (isZeroOneAll(allowed, d)) expect(allPairs(d).filter(holds)).toEqual(allowed);
      else expect(() => solveCsp(input)).toThrow(/not 0\/1\/all/);
    }
  }
});

test("graph problems keep their optimum, and a certificate of Multiway Cut confirms the solver's LB1", () => {
  const solver = cspSolvers.find(({ name }) => name === "csp-lb2");
  for (let seed = 1; seed <= 100; seed++) {
    const problem = randomProblem(seed % 2 ? "mwc" : "oct", new Random(seed), { vertices: 20 });
    const { size, stats } = solve(solver, problem);
    const input = asCsp(problem);
    expect(solveCsp(input).size).toBe(size);
    if (problem.kind === "oct" || whyInfeasible(problem)) continue;
    expect(Math.ceil(checkCertificate(input, packingAndCover(input)).weight)).toBe(stats.lb1);
  }
});

test("a large domain costs no square of its size", () => {
  const d = 200_000;
  const image = range(d).map((value) => (value + 1) % d);
  const cycle = range(1000).map((v) => ({ type: "permutation", variables: [v, (v + 1) % 1000], image }));
  expect(solveCsp({ domain: d, constraints: cycle, assignment: { 0: 5 } })).toMatchObject({
    status: "optimal",
    size: 1,
  });
});

test("a long chain of implications that fail only at its end is labelled", () => {
  const n = 30_000;
  const clause = (u, a, v, b) => ({ type: "twoFan", variables: [u, v], values: [a, b] });
  const chain = range(n).map((v) => clause(v, false, v + 1, true));
  const input = { domain: [true, false], constraints: [...chain, clause(n, false, n, false)] };
  expect(solveCsp(input, { algorithm: "csp-lb2" })).toMatchObject({ status: "optimal", size: 0 });
});

test("any text can name a variable", () => {
  const constraints = [{ type: "notEqual", variables: ["__proto__", "constructor"] }];
  const { assignment } = solveCsp({ domain: ["a", "b"], constraints, assignment: JSON.parse('{"__proto__": "b"}') });
  expect(JSON.stringify(assignment)).toBe('{"__proto__":"b","constructor":"a"}');
});

describe("a certificate", () => {
  const equal = (pair) => ({ type: "equal", variables: [...pair] });
  const input = {
    domain: 3,
    constraints: ["ax", "by", "cz", "xy", "yz", "zx"].map(equal),
    assignment: { a: 0, b: 1, c: 2 },
    undeletable: [..."abc"],
  };
  const stored = () => JSON.parse(readFileSync(new URL("fixtures/certificate.json", import.meta.url), "utf8"));

  test("of an earlier release is confirmed", () => {
    expect(checkCertificate(input, stored())).toEqual({ valid: true, weight: 1.5, lowerBound: 2 });
  });

  test.each([
    [/more than 1/, ({ packing }) => packing.push(packing[0])],
    [/weight other/, ({ packing }) => Object.assign(packing[0], { weight: -1 })],
    [/assigned variable/, ({ packing }) => Object.assign(packing[0], { start: "x" })],
    [/does not force/, ({ packing }) => Object.assign(packing[0].steps[1], { value: 2 })],
    [/does not force/, ({ packing }) => Object.assign(packing[0].steps[2], { value: null })],
    [/does not force/, ({ packing }) => Object.assign(packing[0].steps[0], { constraint: 1 })],
    [/does not exist/, ({ packing }) => Object.assign(packing[0].steps[0], { constraint: 6 })],
    [/not end in a conflict/, ({ packing }) => packing[0].steps.pop()],
    [/differ in weight/, ({ packing }) => packing.pop()],
    [/undeletable/, ({ cover }) => cover.splice(0, 1, ["a", 0.5])],
    [/misses a conflicting walk/, ({ cover }) => cover.splice(0, 2, ["x", 1])],
  ])("that was tampered with is rejected: %s", (reason, tamper) => {
    const certificate = stored();
    tamper(certificate);
    expect(checkCertificate(input, certificate).reason).toMatch(reason);
  });
});

const xy = (fields) => ({
  domain: ["r", "g", "b"],
  constraints: [{ variables: ["x", "y"], type: "equal", ...fields }],
});

test.each([
  [[], /the problem must be a plain object, but is a list/],
  [{ ...xy(), version: 2, weights: [] }, /version must be 1/],
  [{ ...xy(), undeleteable: [] }, /unknown field "undeleteable"; did you mean "undeletable"/],
  [{ constraints: [] }, /domain must be .* but is missing/],
  [{ domain: 0, constraints: [] }, /from 1 to 1000000 values/],
  [{ domain: [1, 1], constraints: [] }, /the value 1 twice/],
  [{ domain: [null], constraints: [] }, /domain\[0\] must be/],
  [{ domain: 2 }, /constraints must be a list, but is missing/],
  [xy({ type: "not-equal" }), /constraints\[0\].type .* did you mean "notEqual"/],
  [xy({ type: "notEqual" }), /constraints\[0\] is not 0\/1\/all: "x" = "r" leaves "y" 2 of the 3 values/],
  [xy({ type: "pairs", allowed: [[..."rb"], [..."gb"]] }), /"y" = "b" leaves "x" 2 of the 3/],
  [xy({ type: "pairs", allowed: [["r"]] }), /constraints\[0\].allowed\[0\] must have 2 entries/],
  [xy({ type: "permutation", image: [..."rgg"] }), /the value "g" twice/],
  [xy({ type: "permutation", image: [..."rg"] }), /all 3 values/],
  [xy({ type: "twoFan", values: ["r", "G"] }), /values\[1\] is "G", which is not in the domain; did you mean "g"/],
  [xy({ image: [..."gbr"] }), /unknown field "image"/],
  [xy({ variables: ["x", null] }), /variables\[1\] must be a variable's name/],
  [xy({ variables: [7, "7"] }), /write both alike/],
  [{ ...xy(), domain: 2, assignment: { x: "1" } }, /did you mean 1\?/],
  [{ ...xy(), assignment: new Map([["x", "r"]]) }, /assignment must be a plain object/],
  [{ ...xy(), undeletable: ["X"] }, /"X", which is not a variable; did you mean "x"/],
])("bad input %# is refused: %j", (input, message) => {
  expect(() => solveCsp(input)).toThrow(InputError);
  expect(() => solveCsp(input)).toThrow(message);
});
