// The bound of both searches: which candidates must be branched on to find an independent set above a given size?
//
// An independent set takes at most one vertex from a clique, so r cliques hold at most r. A further vertex may join
// them for free if, once it is taken, unit propagation shows that some of the cliques cannot all supply a vertex. Those
// cliques are then locked, so that no two vertices use the same one.
// Source: Li, Jiang and Manyà, "On minimization of the number of branches in branch-and-bound algorithms for the
// maximum clique problem", Computers & Operations Research 84, 2017.
import { Bits, CAPACITY, Ints, setBytes } from "./memory";
import { neighbours } from "./state";

const INTS_BYTES = 4 * CAPACITY + 80;

// A clique's tally is the sum of MEMBER + v over its members v: their number, and the survivor once there is only one.
const MEMBER = 1 << 20;
const tallies = changetype<Ints>(memory.data(INTS_BYTES));
const liveTallies = changetype<Ints>(memory.data(INTS_BYTES));
const members = changetype<Ints>(memory.data(INTS_BYTES));
const firstMember = changetype<Ints>(memory.data(INTS_BYTES));
const cliqueOf = changetype<Ints>(memory.data(INTS_BYTES));
/** The clique whose survivor ruled a vertex out. The vertex under test counts as the clique after the last. */
const reason = changetype<Ints>(memory.data(INTS_BYTES));
const queue = changetype<Ints>(memory.data(INTS_BYTES));
const singletons = changetype<Ints>(memory.data(INTS_BYTES));
const locked = changetype<Ints>(memory.data(INTS_BYTES));
/** The members of the cliques that are not locked. */
const unlocked = changetype<Bits>(memory.data(CAPACITY >> 3));
const alive = changetype<Bits>(memory.data(CAPACITY >> 3));

let cliqueCount = 0;
let singletonCount = 0;

/** The vertices handled so far, as a measure of time that is the same on every machine. */
export let steps = 0;

/** Sets `branches` so that the other `candidates` hold no independent set of more than `limit` vertices. */
export function cover(candidates: Bits, limit: i32, branches: Bits): void {
  branches.assign(candidates);
  if (limit <= 0) return;
  buildCliques(branches, limit);
  unlocked.assignWithout(candidates, branches);
  for (let at = 0; at < setBytes; at += 8) {
    for (let word = branches.word(at); word !== 0; word &= word - 1) {
      const v = (at << 3) + i32(ctz(word));
      const emptied = propagate(v);
      if (emptied < 0) continue;
      lock(emptied);
      branches.remove(v);
    }
  }
}

/** Takes up to `limit` cliques out of `uncovered`, each grown from the lowest vertex. */
function buildCliques(uncovered: Bits, limit: i32): void {
  let count = 0;
  let length = 0;
  let singles = 0;
  for (; count < limit; count++) {
    let v = uncovered.first();
    if (v < 0) break;
    let tally = 0;
    firstMember[count] = length;
    alive.assign(uncovered);
    do {
      members[length++] = v;
      cliqueOf[v] = count;
      tally += MEMBER + v;
      uncovered.remove(v);
      alive.assignBoth(alive, neighbours(v));
      v = alive.first();
    } while (v >= 0);
    tallies[count] = tally;
    locked[count] = 0;
    singletons[singles] = count;
    singles += i32(tally < 2 * MEMBER);
  }
  firstMember[count] = length;
  locked[count] = 1;
  cliqueCount = count;
  singletonCount = singles;
  steps += length;
}

/** Takes `start`, then every clique's last survivor. Returns a clique that is left with none, or -1. */
function propagate(start: i32): i32 {
  alive.assign(unlocked);
  liveTallies.copyFrom(tallies, cliqueCount);
  let clique = cliqueCount;
  let taken = start;
  let head = 0;
  let tail = 0;
  let singles = 0;
  while (true) {
    steps++;
    const row = neighbours(taken);
    for (let at = 0; at < setBytes; at += 8) {
      let lost = alive.word(at) & row.word(at);
      alive.setWord(at, alive.word(at) ^ lost);
      for (; lost !== 0; lost &= lost - 1) {
        const v = (at << 3) + i32(ctz(lost));
        const home = cliqueOf[v];
        const tally = liveTallies[home] - MEMBER - v;
        reason[v] = clique;
        if (tally === 0) return home;
        liveTallies[home] = tally;
        queue[tail] = home;
        tail += i32(tally < 2 * MEMBER);
      }
    }
    if (head < tail) clique = queue[head++];
    else {
      do {
        if (singles === singletonCount) return -1;
        clique = singletons[singles++];
      } while (locked[clique]);
    }
    taken = liveTallies[clique] - MEMBER;
    reason[taken] = clique;
  }
}

/** Locks the clique that propagation emptied, and all that had a part in it. */
function lock(emptied: i32): void {
  let tail = 0;
  queue[tail++] = emptied;
  locked[emptied] = 1;
  for (let head = 0; head < tail; head++) {
    const clique = queue[head];
    for (let i = firstMember[clique]; i < firstMember[clique + 1]; i++) {
      const cause = reason[members[i]];
      unlocked.remove(members[i]);
      queue[tail] = cause;
      tail += 1 - locked[cause];
      locked[cause] = 1;
    }
  }
}
