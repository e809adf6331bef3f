import { flatMap, groupBy } from './arrays.js';
import { inLines } from './geometry.js';
import type { Box, Fragment, Glyph, Run } from './geometry.js';
import { cutAtColumns, cutBetweenWords } from './narrow-gaps.js';
import { isAccent, spell } from './spell.js';

/** What tells cells apart, besides the width of a gap. */
interface Dividers {
  /** The upright rules of tables. */
  readonly walls: readonly Box[];
  /** Where a page draws its spaces, a gap without one is no space between words. */
  readonly drawsSpaces: boolean;
}

/** Distances in units of the text's size. */
const [NEXT_CELL, NEXT_FIGURE, WIDEST_SPACE, SAME_LINE, SCRIPT] = [0.9, 0.45, 2, 0.25, 0.65];
/** In letters, points and runs of one line. They bound the work on a page of small figures. */
const [LONGEST_SCRIPT, FARTHEST_SCRIPT, MOST_HOSTS] = [2, 10, 20];
/** What belongs to the text after it, however far away that is set. */
const PREFIX = /^[•◦▪■●○‣·\uFFFD\p{Sc}]$/u;
const DIGIT = /\d/;

/** Joins glyphs by their places, in whatever order they were drawn. `walls` are the upright rules of tables. */
export function fragmentsOf(glyphs: readonly Glyph[], walls: readonly Box[], isRightToLeft: boolean): Fragment[] {
  const spaces = glyphs.reduce((count, { spaceEnd }) => (spaceEnd === undefined ? count : count + 1), 0);
  const dividers = { walls, drawsSpaces: spaces > glyphs.length / 12 };
  const runs = withScriptsJoined(cutAtColumns(runsOf(glyphs, dividers), dividers.drawsSpaces), dividers);
  const lines = inLines(runs, SAME_LINE).map((line) => {
    const joined: Run[] = [];
    for (const run of line) if (!joined.slice(-3).some((open) => absorb(open, run, dividers))) joined.push(run);
    return joined;
  });
  return flatMap(cutBetweenWords(lines), (line) => {
    const fragments: Fragment[] = [];
    for (const { glyphs: letters, start, end, baseline, size } of line) {
      const first = letters.reduce((least, { order }) => Math.min(least, order), letters[0]!.order);
      const last = letters.reduce((most, { order }) => Math.max(most, order), 0);
      const text = spell(letters, baseline, size, isRightToLeft);
      const before = fragments.at(-1);
      const isPrefixed =
        before && PREFIX.test(before.text) && !PREFIX.test(text) && !isWalled(before.end, letters[0]!, walls);
      if (
        isPrefixed &&
        (/\p{Sc}/u.test(before.text)
          ? /^[\d(—–-]/.test(text) && start - before.end < 6 * size
          : start - before.end < 3 * size)
      ) {
        Object.assign(before, { text: `${before.text} ${text}`, end, last });
      } else fragments.push({ text, start, end, baseline, size, first, last });
    }
    return fragments;
  });
}

/** Glyphs that are drawn one after the other, and stand so. */
function runsOf(glyphs: readonly Glyph[], dividers: Dividers): Run[] {
  const runs: Run[] = [];
  let run: Run | undefined;
  for (const glyph of glyphs) {
    const last = run?.glyphs.at(-1);
    if (run && last) {
      if (isTwin(last, glyph)) continue;
      if (run.glyphs.length === 1 && isDropCap(last, glyph)) {
        last.baseline = run.baseline = glyph.baseline;
        last.size = run.size = glyph.size;
        last.end = glyph.start;
      }
      const em = Math.max(run.size, glyph.size);
      const shift = Math.abs(glyph.baseline - run.baseline) / em;
      const isOnLine =
        shift < SAME_LINE || (shift < SCRIPT && (glyph.size !== run.size || isAccent(glyph) || isAccent(last)));
      const isForward =
        glyph.start > Math.max(last.start - 0.01 * em, last.end - 0.6 * em) ||
        (glyph.start > last.start - em && (isAccent(last) || isAccent(glyph)));
      if (isOnLine && isForward && adjoins(run, glyph, dividers)) {
        append(run, glyph);
        continue;
      }
    }
    runs.push(
      (run = { glyphs: [glyph], start: glyph.start, end: glyph.end, baseline: glyph.baseline, size: glyph.size }),
    );
  }
  return runs;
}

/** Some programs draw all raised and lowered letters after the rest. Each joins the larger letter that it follows. */
function withScriptsJoined(runs: readonly Run[], dividers: Dividers): Run[] {
  const byHeight = groupBy(runs, ({ baseline }) => Math.round(baseline));
  return runs.filter((script) => {
    if (script.glyphs.length > LONGEST_SCRIPT) return true;
    const follows = ({ glyphs, baseline, size, start, end }: Run): boolean =>
      size * 0.85 > script.size &&
      start < script.start &&
      script.start < end + size &&
      Math.abs(baseline - script.baseline) < SCRIPT * size &&
      glyphs.some((glyph) => Math.abs(glyph.end - script.start) < size / 8);
    const reach = Math.min(Math.ceil(script.size), FARTHEST_SCRIPT);
    for (let shift = -reach; shift <= reach; shift += 1) {
      const host = byHeight
        .get(Math.round(script.baseline) + shift)
        ?.slice(0, MOST_HOSTS)
        .find(follows);
      if (host && host.glyphs.length > LONGEST_SCRIPT) return !absorb(host, script, dividers);
    }
    return true;
  });
}

function append(run: Run, glyph: Glyph): void {
  if (glyph.size > 1.15 * run.size && run.glyphs.length < 6) [run.baseline, run.size] = [glyph.baseline, glyph.size];
  run.glyphs.push(glyph);
  run.end = Math.max(run.end, glyph.end);
}

function adjoins(run: Run, glyph: Glyph, { walls, drawsSpaces }: Dividers): boolean {
  const last = run.glyphs.at(-1)!;
  const em = Math.min(run.size, Math.max(glyph.size, last.size));
  const gap = (glyph.start - run.end) / em;
  if (gap < 0.1) return !runsInto(last, glyph);
  if (gap >= WIDEST_SPACE) return false;
  if (isWalled(run.end, glyph, walls)) return false;
  if (drawsSpaces && glyph.opens && !last.opens && last.spaceEnd === undefined && gap > NEXT_FIGURE) return false;
  // Justified text stretches its spaces.
  if (last.spaceEnd !== undefined && Math.abs(glyph.start - last.spaceEnd) < 0.1 * em) return true;
  return gap < NEXT_FIGURE || (gap < NEXT_CELL && !(DIGIT.test(last.text) && DIGIT.test(glyph.text)));
}

/** A cell that overflows into the next one must not make one number of two. Kerning moves only a 1 up to a 1. */
function runsInto(last: Glyph, glyph: Glyph): boolean {
  const overlaps = last.end - glyph.start > 0.04 * glyph.size && last.size === glyph.size;
  return !!glyph.opens && !last.opens && overlaps && /^(?!11)\d\d$/.test(last.text + glyph.text);
}

function isWalled(from: number, { start, baseline, size }: Glyph, walls: readonly Box[]): boolean {
  return walls.some(
    ({ left, right, bottom, top }) => right >= from && left <= start && bottom < baseline && top > baseline + size / 2,
  );
}

/** Adds `run`, which does not start before `open`, unless it stands apart or is another text written over it. */
function absorb(open: Run, run: Run, dividers: Dividers): boolean {
  if (run.isCell) return false;
  if (Math.max(open.size, run.size) > 2.5 * Math.min(open.size, run.size)) return false;
  const from = open.glyphs.findLastIndex(({ end }) => end < run.start - run.size) + 1;
  const tail = open.glyphs.slice(from);
  const first = run.glyphs[0]!;
  // A number that is drawn again starts within itself, as that of the next cell may.
  const isCopy = tail.some((glyph) => isTwin(glyph, first));
  if (!isCopy && !adjoins(open, first, dividers)) return false;
  const merged: Glyph[] = [];
  let collisions = 0;
  const own = new Set(run.glyphs);
  for (const glyph of tail.concat(run.glyphs).sort((a, b) => a.start - b.start)) {
    if (merged.slice(-3).some((other) => isTwin(other, glyph))) continue;
    const last = merged.at(-1);
    if (last && own.has(last) !== own.has(glyph) && collide(last, glyph)) collisions += 1;
    merged.push(glyph);
  }
  if (collisions) return false;
  open.glyphs.length = from;
  for (const glyph of merged) append(open, glyph);
  return true;
}

function collide(left: Glyph, right: Glyph): boolean {
  const narrower = Math.min(left.end - left.start, right.end - right.start);
  return narrower > 0 && left.end - right.start > narrower / 2 && !isAccent(left) && !isAccent(right);
}

/** Bold type and shadows are often faked by drawing the text again. */
function isTwin(a: Glyph, b: Glyph): boolean {
  return (
    a.text === b.text &&
    Math.abs(a.start - b.start) < Math.min((a.end - a.start) / 2, a.size / 4) &&
    Math.abs(a.baseline - b.baseline) < a.size * SAME_LINE
  );
}

/** A paragraph's large first letter stands on a later line than the rest of its word. */
function isDropCap(capital: Glyph, next: Glyph): boolean {
  const rise = next.baseline - capital.baseline;
  const isBeside = Math.abs(next.start - capital.end) < next.size;
  return (
    capital.size > 2 * next.size &&
    isBeside &&
    rise > next.size / 2 &&
    rise < capital.size &&
    /\p{Lu}/u.test(capital.text)
  );
}
