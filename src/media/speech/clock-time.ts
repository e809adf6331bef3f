/** `0:07`, `12:30` or `1:02:03`. */
export function clockTime(seconds: number): string {
  return new Date(Math.round(seconds) * 1000)
    .toISOString()
    .slice(11, 19)
    .replace(/^(00:)?0?/, '');
}
