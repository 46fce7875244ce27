import type { Labelling } from "./relaxation.js";

/** Picks the group to branch on: one that believes in its likeliest label by about half, amid much that is undecided. */
export class Chooser {
  private readonly groupDoubt: Float32Array;
  private readonly vertexDoubt: Float32Array;

  constructor(private readonly labelling: Labelling) {
    this.groupDoubt = new Float32Array(labelling.groupCount);
    this.vertexDoubt = new Float32Array(labelling.groups.vertices.length);
  }

  /** A group's likeliest label, as its position in the beliefs; -1 if no group has two labels to choose from. */
  choose(): number {
    const { groupDoubt, vertexDoubt } = this;
    const { starts, members } = this.labelling.groups;
    this.measureDoubt();
    let best = -1;
    let bestScore = -Infinity;
    for (let group = 0; group < groupDoubt.length; group++) {
      let around = 0;
      for (let member = starts[group]; member < starts[group + 1]; member++) around += vertexDoubt[members[member]];
      const score = Math.min(groupDoubt[group], 1 - groupDoubt[group]) ** 2 * around;
      const choice = score > bestScore ? this.likeliestOfSeveral(group) : -1;
      if (choice < 0) continue;
      best = choice;
      bestScore = score;
    }
    return best;
  }

  private measureDoubt(): void {
    const { groupDoubt, vertexDoubt } = this;
    const { rowLength, beliefs, groupOfSeat, vertexStarts } = this.labelling.layout;
    for (let group = 0; group < groupDoubt.length; group++) {
      let most = 0;
      for (let at = group * rowLength; at < (group + 1) * rowLength; at++) if (beliefs[at] > most) most = beliefs[at];
      groupDoubt[group] = 1 - most;
    }
    for (let v = 0; v < vertexDoubt.length; v++) {
      vertexDoubt[v] = 0;
      for (let seat = vertexStarts[v]; seat < vertexStarts[v + 1]; seat++)
        vertexDoubt[v] += groupDoubt[groupOfSeat[seat]];
    }
  }

  /** Of the labels that some member may take, the one most believed; -1 unless there are two or more. */
  private likeliestOfSeveral(group: number): number {
    const { rowLength, rewards, beliefs } = this.labelling.layout;
    const { starts, members } = this.labelling.groups;
    let best = -1;
    let count = 0;
    for (let label = 0; label < rowLength; label++) {
      let member = starts[group];
      while (member < starts[group + 1] && rewards[members[member] * rowLength + label] === 0) member++;
      if (member === starts[group + 1]) continue;
      count++;
      const at = group * rowLength + label;
      if (best < 0 || beliefs[at] > beliefs[best]) best = at;
    }
    return count > 1 ? best : -1;
  }
}
