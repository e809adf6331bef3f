/** ` Did you mean "…"?` with the known name nearest to a wrong one, or nothing if none is near. */
export function suggestion(wrong: string, known: Iterable<string>): string {
  const typed = wrong.slice(0, 60).toLowerCase();
  let best = '';
  let least = Infinity;
  for (const name of known) {
    const candidate = name.slice(0, 60).toLowerCase();
    const edits = editDistance(typed, candidate);
    // `Multiselect` is nearer to `IsMultiselect`, and `GRID` to `LAYOUT_GRID`, than the number of edits says.
    const distance = typed.length > 2 && (candidate.includes(typed) || typed.includes(candidate)) ? edits / 3 : edits;
    if (distance < least && distance <= Math.max(2, typed.length * 0.6)) [best, least] = [name, distance];
  }
  return best && ` Did you mean "${best}"?`;
}

export function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(row[j]! + (a[i] === b[j] ? 0 : 1), row[j + 1]! + 1, next[j]! + 1));
    }
    row = next;
  }
  return row[b.length]!;
}
