/** Up to so many are sorted as they come. */
const FEW = 16;

/** The entries of one table, to be put in order. It serves table after table without allocating. */
export class RankedCodes {
  count = 0;
  private readonly codes: number[] = [];
  private readonly ranks: number[] = [];

  add(code: number, rank: number): void {
    const { codes, ranks } = this;
    let at = this.count++;
    for (; this.count <= FEW && at > 0 && ranks[at - 1]! > rank; at--) {
      codes[at] = codes[at - 1]!;
      ranks[at] = ranks[at - 1]!;
    }
    codes[at] = code;
    ranks[at] = rank;
  }

  sorted(): readonly number[] {
    const { codes, ranks, count } = this;
    if (count <= FEW) return codes;
    const indices = Array.from({ length: count }, (_, index) => index);
    return indices.sort((first, second) => ranks[first]! - ranks[second]!).map((index) => codes[index]!);
  }
}
