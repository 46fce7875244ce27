/** No check takes more than this share of what is left, so the budget never runs out. */
const SHARE_PER_CHECK = 1 / 8;

/** Sums the failure probabilities of randomised checks, and keeps the sum below a limit by having them repeated. */
export class FailureBudget {
  spent = 0;

  constructor(private readonly limit: number) {}

  /**
   * Charges a check of `claims` claims, where a false one survives a trial with probability at most `chance`, and
   * returns the number of independent trials that it must make.
   */
  charge(claims: number, chance: number): number {
    const allowed = (this.limit - this.spent) * SHARE_PER_CHECK;
    let trials = 1;
    while (claims * chance ** trials > allowed) trials++;
    this.spent += claims * chance ** trials;
    return trials;
  }
}
