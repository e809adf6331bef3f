/** Up to so many are sorted as they come. */
const FEW = 16;

/** The entries of one table, to be put in order. It serves table after table without allocating. */
export class RankedNodes {
  count = 0;
  private readonly nodes: number[] = [];
  private readonly ranks: number[] = [];

  add(node: number, rank: number): void {
    const { nodes, ranks } = this;
    let at = this.count++;
    for (; this.count <= FEW && at > 0 && ranks[at - 1]! > rank; at--) {
      nodes[at] = nodes[at - 1]!;
      ranks[at] = ranks[at - 1]!;
    }
    nodes[at] = node;
    ranks[at] = rank;
  }

  sorted(): readonly number[] {
    const { nodes, ranks, count } = this;
    if (count <= FEW) return nodes;
    const indices = Array.from({ length: count }, (_, index) => index);
    return indices.sort((first, second) => ranks[first]! - ranks[second]!).map((index) => nodes[index]!);
  }
}
