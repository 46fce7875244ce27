// Checks solutions against the input. Nothing here is shared with a solver.
import { DIFFER, EQUAL, type Graph } from "./graph.js";
import { quoteLabel } from "./labels.js";
import type { Problem } from "./problem.js";

/** The verdict on a set of deleted vertices. */
export type Verdict =
  | {
      /** The set is a solution. */
      readonly valid: true;
      /**
       * The witness, per vertex: its colour (0 or 1), or the index in `terminals` of the terminal that it reaches.
       * It is -1 for a deleted vertex, and for one that reaches no terminal.
       */
      readonly sides: Int32Array;
    }
  | {
      /** The set is not a solution. */
      readonly valid: false;
      /** What is wrong, in the problem's own labels. */
      readonly reason: string;
    };

/** Whether deleting the vertices `solution` (numbers, not labels) solves `problem`. Takes linear time. */
export function checkSolution(problem: Problem, solution: ArrayLike<number>): Verdict {
  const deleted = new Uint8Array(problem.graph.vertexCount);
  for (let i = 0; i < solution.length; i++) {
    const v = solution[i];
    const reason = whyNotDeletable(problem, deleted, v);
    if (reason) return { valid: false, reason };
    deleted[v] = 1;
  }
  const { sides, conflict } = spreadSides(problem, deleted);
  if (!conflict) return { valid: true, sides };
  const reason =
    problem.kind === "oct"
      ? `an odd cycle remains: ${describeWalk(problem, conflict)}`
      : `terminals ${describeEnds(problem, conflict)} are still connected: ${describeWalk(problem, conflict)}`;
  return { valid: false, reason };
}

/** Why `problem` has no solution of any size, or `undefined` if it has one. Takes linear time. */
export function whyInfeasible(problem: Problem): string | undefined {
  if (!problem.undeletable.includes(1)) return undefined;
  const { conflict } = spreadSides(
    problem,
    problem.undeletable.map((flag) => (flag ? 0 : 1)),
  );
  if (!conflict) return undefined;
  if (problem.kind === "oct") return `an odd cycle has only undeletable vertices: ${describeWalk(problem, conflict)}`;
  const terminals = `terminals ${describeEnds(problem, conflict)}`;
  if (conflict.length === 2) return `${terminals} are adjacent`;
  return `${terminals} are joined by undeletable vertices: ${describeWalk(problem, conflict)}`;
}

function whyNotDeletable(problem: Problem, deleted: Uint8Array, v: number): string | undefined {
  if (!Number.isInteger(v) || v < 0 || v >= deleted.length) return `there is no vertex number ${v}`;
  if (deleted[v]) return `${quoteLabel(problem.labels[v])} is listed twice`;
  if (!problem.undeletable[v]) return undefined;
  const role = problem.kind === "mwc" && problem.terminals.includes(v) ? "a terminal" : "undeletable";
  return `${quoteLabel(problem.labels[v])} is ${role}`;
}

/** Spreads sides breadth first. A conflict is a closed walk around an odd cycle, or a path between two terminals. */
function spreadSides(problem: Problem, deleted: Uint8Array): { sides: Int32Array; conflict?: number[] } {
  const forest = new Forest(problem.graph, deleted, problem.kind === "oct");
  let conflict: number[] | undefined;
  if (problem.kind === "mwc") {
    for (const [side, terminal] of problem.terminals.entries()) forest.add(terminal, side, -1);
    conflict = forest.grow();
  } else {
    for (let root = 0; root < deleted.length && !conflict; root++) {
      if (deleted[root] || forest.sides[root] >= 0) continue;
      forest.add(root, 0, -1);
      conflict = forest.grow();
    }
  }
  return { sides: forest.sides, conflict };
}

class Forest {
  readonly sides: Int32Array;
  private readonly parent: Int32Array;
  private readonly queue: Int32Array;
  private head = 0;
  private tail = 0;

  constructor(
    private readonly graph: Graph,
    private readonly deleted: Uint8Array,
    private readonly signed: boolean,
  ) {
    this.sides = new Int32Array(graph.vertexCount).fill(-1);
    this.parent = new Int32Array(graph.vertexCount);
    this.queue = new Int32Array(graph.vertexCount);
  }

  add(v: number, side: number, parent: number): void {
    this.sides[v] = side;
    this.parent[v] = parent;
    this.queue[this.tail++] = v;
  }

  grow(): number[] | undefined {
    const { sides, deleted, signed } = this;
    const { offsets, neighbours, signs } = this.graph;
    while (this.head < this.tail) {
      const u = this.queue[this.head++];
      for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
        const v = neighbours[arc];
        if (deleted[v]) continue;
        if (signed && signs[arc] === (DIFFER | EQUAL)) return [u, v, u];
        const side = signed && signs[arc] === DIFFER ? 1 - sides[u] : sides[u];
        if (sides[v] < 0) this.add(v, side, u);
        else if (sides[v] !== side) return this.walkThrough(u, v);
      }
    }
    return undefined;
  }

  /** Down the tree to `u`, then up from `v`; within one tree, from and to their lowest common ancestor. */
  private walkThrough(u: number, v: number): number[] {
    const [down, up] = [this.pathToRoot(u), this.pathToRoot(v)];
    while (down.length > 1 && up.length > 1 && down.at(-2) === up.at(-2)) {
      down.pop();
      up.pop();
    }
    return down.reverse().concat(up);
  }

  private pathToRoot(start: number): number[] {
    const path: number[] = [];
    for (let v = start; v >= 0; v = this.parent[v]) path.push(v);
    return path;
  }
}

const SHOWN_AT_EACH_END = 5;

function describeWalk({ labels }: Problem, walk: number[]): string {
  const names = (part: number[]): string => part.map((v) => quoteLabel(labels[v])).join(" - ");
  const hidden = walk.length - 2 * SHOWN_AT_EACH_END;
  if (hidden <= 1) return names(walk);
  return `${names(walk.slice(0, SHOWN_AT_EACH_END))} - (${hidden} more) - ${names(walk.slice(-SHOWN_AT_EACH_END))}`;
}

function describeEnds({ labels }: Problem, path: number[]): string {
  return `${quoteLabel(labels[path[0]])} and ${quoteLabel(labels[path[path.length - 1]])}`;
}
