// Runs all engines on all parts in turns, so that no hard part and no hopeless engine starves the others. Every thread
// of the team runs the same tasks; they meet only in the parts' bounds and in their engines' shared cells.
import { type Job, type Member, Random, type Run, SOLO, type Team } from "@halfcut/graph-core";
import { annealing } from "./engines/annealing.js";
import { bitsetSearch } from "./engines/bitset.js";
import { COUNTERS, type Counter, type Engine, type Task } from "./engines/engine.js";
import { Part, type PartData } from "./part.js";

const ENGINES: readonly Engine[] = [annealing, bitsetSearch];

/** What the parts that are not awaited are charged at the start, in microseconds. */
const HANDICAP = 20_000;

/** What a team needs to work on some parts. */
export interface Assignment {
  readonly parts: readonly PartData[];
  /** The work is over when the first `awaited` parts are solved. */
  readonly awaited: number;
  /** Per part and engine: the shared cells. */
  readonly cells: readonly (readonly Int32Array[])[];
  /** Per counter: what the threads have counted since the leader last looked. */
  readonly counts: Int32Array;
  readonly seed: number;
}

/** The job of the solver's worker threads. */
export const portfolioJob: Job<Assignment> = {
  name: "odd-cycle-transversal",
  work: (assignment, member) => takeTurns(assignment, member, Infinity),
};

/** Works until the `awaited` parts are solved, and on the `others` meanwhile. `poll` is called between slices. */
export function solveParts(awaited: Part[], others: Part[], run: Run, poll: () => void): void {
  const assignment = assign([...awaited, ...others], awaited.length, run.seed, run.team);
  run.team.share(portfolioJob, assignment, () => {
    collectCounts(assignment, run);
    poll();
  });
  collectCounts(assignment, run);
}

/** Works on this thread alone, until the parts are solved or every task has been charged `microseconds`. */
export function attemptParts(parts: Part[], microseconds: number, run: Run): void {
  const assignment = assign(parts, parts.length, run.seed, SOLO);
  takeTurns(assignment, { index: 0, poll: run.poll }, microseconds);
  collectCounts(assignment, run);
}

function assign(parts: Part[], awaited: number, seed: number, team: Team): Assignment {
  const cells = parts.map((part) => ENGINES.map((engine) => team.sharedInts(engine.cellCount?.(part) ?? 0)));
  return { parts: parts.map((part) => part.data), awaited, cells, counts: team.sharedInts(COUNTERS.length), seed };
}

function collectCounts({ counts }: Assignment, run: Run): void {
  for (let i = 0; i < COUNTERS.length; i++) {
    const amount = Atomics.exchange(counts, i, 0);
    if (amount > 0) run.count(COUNTERS[i], amount);
  }
}

interface Turn {
  readonly part: Part;
  readonly task: Task;
  charged: number;
}

function takeTurns(assignment: Assignment, member: Member, limit: number): void {
  const parts = assignment.parts.map((data) => new Part(data));
  const awaited = parts.slice(0, assignment.awaited);
  const queue = new TurnQueue(firstTurns(assignment, parts, member));
  for (;;) {
    while (awaited.at(-1)?.isSolved) awaited.pop();
    const turn = queue.first;
    if (awaited.length === 0 || !turn || turn.charged > limit) return;
    member.poll();
    const slice = turn.part.isSolved ? undefined : turn.task.next();
    if (!slice || slice.done) queue.dropFirst();
    else queue.chargeFirst(slice.value);
  }
}

/** In ascending order of their charges. */
function firstTurns({ awaited, cells, counts, seed }: Assignment, parts: Part[], { index, poll }: Member): Turn[] {
  const random = new Random(seed + index * 2 ** 32 * (seed > 0 ? -1 : 1));
  const count = (counter: Counter, amount: number): void => void Atomics.add(counts, COUNTERS.indexOf(counter), amount);
  return parts.flatMap((part, p) =>
    ENGINES.flatMap((engine, e) =>
      engine.tasks({ part, leads: index === 0, cells: cells[p][e], random, poll, count }),
    ).map((task) => ({ part, task, charged: p < awaited ? 0 : HANDICAP })),
  );
}

/** A binary heap with the least charged turn first. */
class TurnQueue {
  /** `turns` are in ascending order. */
  constructor(private readonly turns: Turn[]) {}

  get first(): Turn | undefined {
    return this.turns[0];
  }

  chargeFirst(amount: number): void {
    this.turns[0].charged += amount;
    this.sink();
  }

  dropFirst(): void {
    const last = this.turns.pop();
    if (!last || this.turns.length === 0) return;
    this.turns[0] = last;
    this.sink();
  }

  private sink(): void {
    const { turns } = this;
    const turn = turns[0];
    let at = 0;
    for (let child = 1; child < turns.length; at = child, child = 2 * at + 1) {
      if (child + 1 < turns.length && turns[child + 1].charged < turns[child].charged) child++;
      if (turns[child].charged > turn.charged) break;
      turns[at] = turns[child];
    }
    turns[at] = turn;
  }
}
