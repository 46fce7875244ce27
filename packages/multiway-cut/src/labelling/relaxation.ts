// The labelling relaxation: a lower bound far above the half-integral one where terminals' regions share borders.
//
// Each group (groups.ts) gets one label, and a vertex earns a reward of 1 if all its groups have the same label, one
// that it may take. For a bound, let each vertex split its reward for each label into shares, one per group. A group
// then earns at most the largest sum of shares that one label brings it, so the total of these maxima bounds the kept
// vertices. That holds for any split. The best split is the dual of a linear program, whose primal gives each group a
// belief, a distribution over the labels: the relaxation of Călinescu, Karloff and Rabani, on a hypergraph.
//
// Both are found together by the primal-dual method of Chambolle and Pock, which needs only projections onto simplices,
// and resumes from wherever it was when the rewards change.
import { type Poll, type Random, SOLO, type Team } from "@halfcut/graph-core";
import { FREE } from "../part.js";
import type { Groups } from "./groups.js";
import { type Layout, type Loops, layOut, loopsOn } from "./layout.js";
import { sweepJob } from "./sweeps.js";

/** The shares in one slice of an iteration: far more work than claiming it costs. */
const SHARES_PER_SLICE = 20_000;

/** All that a relaxation is built from, as plain data for another thread. */
export interface Blueprint {
  readonly groups: Groups;
  /** How fast beliefs move; shares move by its inverse. Iterations are counted in multiples of it. */
  readonly pace: number;
  /** Where to resume. */
  readonly state?: { readonly shares: Float32Array; readonly beliefs: Float32Array };
}

/**
 * The method is fastest when the pace matches the distance that the beliefs have to go to that of the shares. Beliefs
 * change everywhere, but shares only along the few paths that a small cut blocks; and many labels make each belief small.
 */
export function blueprintFor(groups: Groups, solutionSize: number): Blueprint {
  const sparseness = (groups.vertices.length / solutionSize) ** 0.75;
  return { groups, pace: Math.max(2, sparseness / Math.sqrt(Math.max(1, groups.labelCount / 8))) };
}

export class Labelling {
  readonly groups: Groups;
  readonly groupCount: number;
  readonly pace: number;
  readonly layout: Layout;
  private readonly loops: Loops;
  /** The whole number that stands for a reward of 1 in the exact bound. No group's sum overflows 31 bits. */
  private readonly unit: number;
  private readonly groupLabel: Int32Array;

  constructor({ groups, pace, state }: Blueprint) {
    this.groups = groups;
    this.groupCount = groups.starts.length - 1;
    this.pace = pace;
    this.layout = layOut(groups);
    this.loops = loopsOn(this.layout.memory);
    this.groupLabel = new Int32Array(this.groupCount);
    const largest = groups.starts.reduce((most, end, i) => Math.max(most, i && end - groups.starts[i - 1]), 1);
    this.unit = 2 ** Math.min(22, Math.clz32(largest) - 1);
    this.rewardAllowedLabels();
    if (state) {
      this.layout.shares.set(state.shares);
      this.layout.beliefs.set(state.beliefs);
    } else this.splitEvenly();
  }

  /** Improves shares and beliefs. */
  iterate(iterations: number, poll: Poll, team: Team = SOLO): void {
    const { groupCount, pace, groups, layout } = this;
    const slices = Math.max(1, Math.ceil(layout.shares.length / SHARES_PER_SLICE));
    const crew = slices > 1 ? team : SOLO;
    const sweeps = { memory: layout.memory, vertexCount: groups.vertices.length, groupCount, iterations, pace };
    crew.share(
      sweepJob,
      { ...sweeps, members: crew.size, claims: crew.sharedInts(slices), finished: crew.sharedInts(1) },
      poll,
    );
  }

  /** No labelling within the present rewards deletes fewer vertices. It has no rounding error. */
  bound(): number {
    const count = this.groups.vertices.length;
    return count - this.loops.mostReward(count, this.groupCount, this.unit) / this.unit;
  }

  /** A solution of the part, from each group's likeliest label. A random bias settles ties alike in all groups. */
  round(random: Random): number[] {
    const { rowLength, beliefs, vertexStarts, groupOfSeat } = this.layout;
    const { vertices, sourceLabel, labelCount } = this.groups;
    const { groupLabel } = this;
    const bias = Float64Array.from({ length: labelCount }, () => 1 + random.float() / 2);
    for (let group = 0; group < this.groupCount; group++) {
      let most = -1;
      for (let label = 0; label < labelCount; label++) {
        const belief = beliefs[group * rowLength + label] * bias[label];
        if (belief <= most) continue;
        most = belief;
        groupLabel[group] = label;
      }
    }
    const deleted: number[] = [];
    for (let v = 0; v < vertices.length; v++) {
      let seat = vertexStarts[v];
      const label = sourceLabel[v] === FREE ? groupLabel[groupOfSeat[seat]] : sourceLabel[v];
      while (seat < vertexStarts[v + 1] && groupLabel[groupOfSeat[seat]] === label) seat++;
      if (seat < vertexStarts[v + 1]) deleted.push(vertices[v]);
    }
    return deleted;
  }

  /** A blueprint that resumes from here. */
  snapshot(): Blueprint {
    const state = { shares: new Float32Array(this.layout.shares), beliefs: new Float32Array(this.layout.beliefs) };
    return { groups: this.groups, pace: this.pace, state };
  }

  private rewardAllowedLabels(): void {
    const { rowLength, rewards } = this.layout;
    const { sourceLabel, labelCount } = this.groups;
    for (let v = 0; v < sourceLabel.length; v++) {
      if (sourceLabel[v] === FREE) rewards.fill(1, v * rowLength, v * rowLength + labelCount);
      else rewards[v * rowLength + sourceLabel[v]] = 1;
    }
  }

  private splitEvenly(): void {
    const { rowLength, rewards, shares, beliefs, vertexStarts } = this.layout;
    const { labelCount } = this.groups;
    for (let v = 0; v + 1 < vertexStarts.length; v++) {
      const seats = vertexStarts[v + 1] - vertexStarts[v];
      for (let seat = vertexStarts[v]; seat < vertexStarts[v + 1]; seat++) {
        for (let label = 0; label < labelCount; label++) {
          shares[seat * rowLength + label] = rewards[v * rowLength + label] / seats;
        }
      }
    }
    for (let group = 0; group < this.groupCount; group++) {
      beliefs.fill(1 / labelCount, group * rowLength, group * rowLength + labelCount);
    }
  }
}
