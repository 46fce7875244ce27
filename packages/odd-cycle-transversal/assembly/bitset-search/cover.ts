// The bound of both searches: which candidates must be branched on to find an independent set above a given size?
//
// An independent set takes at most one vertex from a clique, so r cliques hold at most r. A further vertex comes for
// free if, once it is taken, unit propagation shows that some of the cliques cannot all supply a vertex. Those cliques
// are then locked, so that no two vertices use the same one. Li and Jiang's clique solver MoMC reasons in this way.
//
// Locked cliques are lost to later vertices, so as few as possible are locked. A conflict often begins with a stem,
// along which each vertex only forces the next. Shifting every vertex of the stem into the next clique, as along an
// augmenting path, leaves a cover that is as good, and only the rest of the conflict is locked.
import { Bits, CAPACITY, setBytes } from "./bits";
import { Ints } from "./ints";
import { neighbours } from "./state";

const INTS_BYTES = 4 * CAPACITY + 32;
const SET_BYTES = CAPACITY >> 3;
const NONE = -1;

// A clique's tally is the sum of MEMBER + v over its members v: their number, and the survivor once there is only one.
const MEMBER = 1 << 20;
const tallies = changetype<Ints>(memory.data(INTS_BYTES, 16));
const firstMember = changetype<Ints>(memory.data(INTS_BYTES));
const nextMember = changetype<Ints>(memory.data(INTS_BYTES));
const cliqueOf = changetype<Ints>(memory.data(INTS_BYTES));
/** The cliques that began with one member. */
const singletons = changetype<Ints>(memory.data(INTS_BYTES));
/** The members of the cliques that are not locked. */
const unlocked = changetype<Bits>(memory.data(SET_BYTES, 16));
let cliqueCount = 0;
let singletonCount = 0;

// One propagation. The vertex under test counts as the survivor of clique number `cliqueCount`.
const liveTallies = changetype<Ints>(memory.data(INTS_BYTES, 16));
const alive = changetype<Bits>(memory.data(SET_BYTES, 16));
const lost = changetype<Bits>(memory.data(SET_BYTES, 16));
/** The clique whose survivor ruled a vertex out; for a survivor, its own. */
const reason = changetype<Ints>(memory.data(INTS_BYTES));
const queue = changetype<Ints>(memory.data(INTS_BYTES));

// Its conflict.
const involved = changetype<Bits>(memory.data(SET_BYTES, 16));
const UNUSED = -1;
const SEVERAL = -2;
/** Per clique: the one involved clique that its survivor took members from, or UNUSED, or SEVERAL. */
const victim = changetype<Ints>(memory.data(INTS_BYTES, 16));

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
      if (emptied === NONE) continue;
      traceConflict(emptied);
      shiftStem(v, emptied);
      unlocked.assignWithout(unlocked, involved);
      branches.remove(v);
    }
  }
}

/** Takes up to `limit` cliques out of `uncovered`, each grown from the lowest vertex. */
function buildCliques(uncovered: Bits, limit: i32): void {
  cliqueCount = 0;
  singletonCount = 0;
  for (let at = 0; at < setBytes; at += 8) {
    while (uncovered.word(at) !== 0) {
      if (cliqueCount === limit) return;
      growClique((at << 3) + i32(ctz(uncovered.word(at))), uncovered);
    }
  }
}

function growClique(seed: i32, uncovered: Bits): void {
  const clique = cliqueCount++;
  firstMember[clique] = NONE;
  tallies[clique] = 0;
  let summary = alive.assignBoth(uncovered, neighbours(seed));
  join(clique, seed);
  uncovered.remove(seed);
  if (summary === 0) {
    singletons[singletonCount++] = clique;
    return;
  }
  let v = secondMember(summary);
  while (v !== NONE) {
    steps++;
    summary = alive.assignBoth(alive, neighbours(v));
    join(clique, v);
    uncovered.remove(v);
    v = summary === 0 ? NONE : alive.lowest(summary);
  }
}

/** The lowest of `alive` that leaves room for a third member, or else the lowest. Those passed over are dropped. */
function secondMember(summary: i32): i32 {
  const lowest = alive.lowest(summary);
  for (let rest = summary; rest !== 0; rest = alive.dropLowest(rest)) {
    steps++;
    const v = alive.lowest(rest);
    if (alive.meets(neighbours(v))) return v;
  }
  return lowest;
}

function join(clique: i32, v: i32): void {
  nextMember[v] = firstMember[clique];
  firstMember[clique] = v;
  cliqueOf[v] = clique;
  tallies[clique] += MEMBER + v;
}

/** `v` is not the first member. */
function quit(clique: i32, v: i32): void {
  let previous = firstMember[clique];
  while (nextMember[previous] !== v) previous = nextMember[previous];
  nextMember[previous] = nextMember[v];
  tallies[clique] -= MEMBER + v;
}

/** Takes `start`, then every clique's last survivor, breadth first. Returns a clique that is left with none, or NONE. */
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
    for (let summary = lost.takeFrom(alive, neighbours(taken)); summary !== 0; summary = lost.dropLowest(summary)) {
      const v = lost.lowest(summary);
      const home = cliqueOf[v];
      const tally = liveTallies[home] - MEMBER - v;
      reason[v] = clique;
      if (tally === 0) return home;
      liveTallies[home] = tally;
      queue[tail] = home;
      tail += i32(tally < 2 * MEMBER);
    }
    if (head < tail) clique = queue[head++];
    else {
      do {
        if (singles === singletonCount) return NONE;
        clique = singletons[singles++];
      } while (tallies[clique] >= 2 * MEMBER || !unlocked.has(firstMember[clique]));
    }
    taken = liveTallies[clique] - MEMBER;
    reason[taken] = clique;
  }
}

/** Finds the cliques that had a part in emptying one, and whom each of them took members from. */
function traceConflict(emptied: i32): void {
  involved.clear();
  victim.fill(UNUSED, cliqueCount + 1);
  let tail = 0;
  queue[tail++] = emptied;
  for (let head = 0; head < tail; head++) {
    const clique = queue[head];
    for (let v = firstMember[clique]; v !== NONE; v = nextMember[v]) {
      const cause = reason[v];
      involved.add(v);
      if (cause === clique) continue;
      if (victim[cause] === UNUSED && cause !== cliqueCount) queue[tail++] = cause;
      victim[cause] = victim[cause] === UNUSED || victim[cause] === clique ? clique : SEVERAL;
    }
  }
}

/** While a vertex takes members from just one clique, and nobody else does, it replaces that clique's survivor. */
function shiftStem(start: i32, emptied: i32): void {
  let v = start;
  let source = cliqueCount;
  while (victim[source] >= 0 && losesOnlyTo(victim[source], source)) {
    const clique = victim[source];
    for (let member = firstMember[clique]; member !== NONE; member = nextMember[member]) involved.remove(member);
    join(clique, v);
    unlocked.add(v);
    if (clique === emptied) return;
    v = liveTallies[clique] - MEMBER;
    quit(clique, v);
    unlocked.remove(v);
    source = clique;
  }
}

function losesOnlyTo(clique: i32, source: i32): bool {
  for (let v = firstMember[clique]; v !== NONE; v = nextMember[v]) {
    if (reason[v] !== source && reason[v] !== clique) return false;
  }
  return true;
}
