import type { Box } from './geometry.js';

/** In points: how far rules that meet may miss each other. */
export const SLACK = 2.5;

/** Level rules from the bottom, each in one piece. Most programs draw them cell by cell. */
export const wholeRules = (rules: readonly Box[]): Box[] => unbroken(rules, 'top', 'left', 'right');
/** The same for upright rules, from the left. */
export const wholeWalls = (walls: readonly Box[]): Box[] => unbroken(walls, 'left', 'bottom', 'top');

function unbroken(rules: readonly Box[], place: keyof Box, from: keyof Box, to: keyof Box): Box[] {
  const aligned: Box[] = [];
  for (const rule of rules.toSorted((a, b) => a[place] - b[place])) {
    const last = aligned.at(-1)?.[place] ?? -Infinity;
    aligned.push({ ...rule, [place]: rule[place] - last < SLACK ? last : rule[place] });
  }
  const whole: Box[] = [];
  for (const rule of aligned.sort((a, b) => a[place] - b[place] || a[from] - b[from])) {
    const last = whole.at(-1);
    if (last?.[place] === rule[place] && rule[from] < last[to] + SLACK) last[to] = Math.max(last[to], rule[to]);
    else whole.push(rule);
  }
  return whole;
}
