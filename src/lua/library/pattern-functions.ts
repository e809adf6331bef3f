import { Type, upvalue, type HostFunction, type Lua, type Span } from '../worker/lua.js';
import { absolutePosition, type CharacterIndexes } from './character-index.js';
import { Matcher, NO_MATCH, POSITION, UNFINISHED } from './matcher.js';
import { parsePattern, type PatternItem } from './pattern.js';
import { StringBuilder } from './string-builder.js';
import { countCharacters } from './utf8.js';

const SPECIALS = /[$%(*+.?[^-]/;
const [PERCENT, ZERO] = [37, 48];
const REMEMBERED_PATTERNS = 200;
/** So many bytes are counted more quickly than the subject's index is found. */
const NEAR_BYTES = 64;
const LONG_PATTERN = 1000;
const BYTES_PER_PARSED_CHARACTER = 100;

/** `find`, `match`, `gmatch` and `gsub` of Lua 5.2, by character. */
export function patternFunctions(lua: Lua, indexes: CharacterIndexes): Record<string, HostFunction> {
  const { api } = lua;
  const findBytes = lua.native('find');
  const parsed = new Map<string, PatternItem[]>();

  function matcherFor(subject: Span, pattern: string): Matcher {
    let items = parsed.get(pattern);
    if (!items) {
      if (pattern.length >= LONG_PATTERN) lua.hostMemory.charge(pattern.length * BYTES_PER_PARSED_CHARACTER);
      items = parsePattern(pattern);
      if (parsed.size >= REMEMBERED_PATTERNS) parsed.clear();
      if (pattern.length < LONG_PATTERN) parsed.set(pattern, items);
    }
    return new Matcher(lua, subject, items);
  }

  /** Without captures, the whole match is the first. */
  function pushCapture({ captures, subjectIndex }: Matcher, index: number, start: number, end: number): 1 {
    const capture = captures[index];
    if (!capture) return index === 0 ? lua.pushSpan(start, end) : lua.fail('invalid capture index');
    if (capture.end === UNFINISHED) lua.fail('unfinished capture');
    if (capture.end === POSITION) return lua.pushNumber(indexes.of(subjectIndex).characterAt(capture.start) + 1);
    return lua.pushSpan(capture.start, capture.end);
  }

  function pushCaptures(matcher: Matcher, start: number, end: number, least = 1): number {
    const count = Math.max(matcher.captures.length, least);
    if (count > 4) api.luaL_checkstack(lua.state, count + 4, 0);
    for (let index = 0; index < count; index++) pushCapture(matcher, index, start, end);
    return count;
  }

  function pushPositions(subject: Span, start: number, end: number): number {
    const isNear = start - subject.start < NEAR_BYTES;
    const before = isNear ? countCharacters(lua.bytes, subject.start, start) : indexes.of(1).characterAt(start);
    return lua.pushNumber(before + 1) + lua.pushNumber(before + countCharacters(lua.bytes, start, end));
  }

  function findPlain(subject: Span, from: number): number {
    lua.top = 2;
    lua.pushNumber(from - subject.start + 1);
    lua.pushBoolean(true);
    if (findBytes() === 1) return 1;
    return pushPositions(subject, subject.start + lua.number(-2) - 1, subject.start + lua.number(-1));
  }

  function search(isFind: boolean): number {
    const subject = lua.span(1);
    const pattern = lua.text(2);
    const first = lua.integer(3, 1);
    let at = subject.start;
    if (first !== 1) {
      const text = indexes.of(1);
      const skipped = Math.max(absolutePosition(first, text.length), 1) - 1;
      if (skipped > text.length) return lua.pushNil();
      at = text.addressOf(skipped);
    }
    if (isFind && (lua.isTrue(4) || !SPECIALS.test(pattern))) return findPlain(subject, at);
    const isAnchored = pattern.startsWith('^');
    const matcher = matcherFor(subject, isAnchored ? pattern.slice(1) : pattern);
    do {
      const end = matcher.matchAt(at);
      if (end === NO_MATCH) continue;
      return isFind
        ? pushPositions(subject, at, end) + pushCaptures(matcher, at, end, 0)
        : pushCaptures(matcher, at, end);
    } while (!isAnchored && (at = matcher.after(at)) <= subject.end);
    return lua.pushNil();
  }

  /** Its upvalues are the subject, the pattern, and how many bytes are done. */
  const nextMatch = lua.register(() => {
    const subject = lua.span(upvalue(1));
    const matcher = matcherFor(subject, lua.text(upvalue(2)));
    matcher.subjectIndex = upvalue(1);
    for (let at = subject.start + lua.number(upvalue(3)); at <= subject.end; at = matcher.after(at)) {
      const end = matcher.matchAt(at);
      if (end === NO_MATCH) continue;
      lua.pushNumber((end === at ? matcher.after(end) : end) - subject.start);
      lua.replace(upvalue(3));
      return pushCaptures(matcher, at, end);
    }
    return 0;
  });

  function addTemplate(result: StringBuilder, matcher: Matcher, start: number, end: number): void {
    const template = lua.span(3);
    let done = template.start;
    for (let at = done; at < template.end; at++) {
      if (lua.bytes[at] !== PERCENT) continue;
      result.add(done, at++);
      const number = lua.bytes[at]! - ZERO;
      done = at + 1;
      if (lua.bytes[at] === PERCENT) done = at;
      else if (number < 0 || number > 9) lua.fail("invalid use of '%' in replacement string");
      else if (number === 0) result.add(start, end);
      else {
        pushCapture(matcher, number - 1, start, end);
        result.addValue(-1);
        lua.pop();
      }
    }
    result.add(done, template.end);
  }

  function addReplacement(result: StringBuilder, matcher: Matcher, start: number, end: number): void {
    if (lua.isText(3)) return addTemplate(result, matcher, start, end);
    if (lua.type(3) === Type.table) {
      pushCapture(matcher, 0, start, end);
      api.lua_gettable(lua.state, 3);
    } else {
      lua.pushCopy(3);
      lua.call(pushCaptures(matcher, start, end), 1);
    }
    if (!lua.isTrue(-1)) result.add(start, end);
    else if (lua.isText(-1)) result.addValue(-1);
    else lua.fail(`invalid replacement value (a ${lua.typeName(-1)})`);
    lua.pop();
  }

  return {
    find: () => search(true),
    match: () => search(false),
    gmatch() {
      lua.span(1);
      lua.span(2);
      lua.top = 2;
      lua.pushNumber(0);
      api.lua_pushcclosure(lua.state, nextMatch, 3);
      return 1;
    },
    gsub() {
      const subject = lua.span(1);
      const pattern = lua.text(2);
      const most = lua.integer(4, Infinity);
      if (!lua.isText(3) && lua.type(3) !== Type.table && lua.type(3) !== Type.function) {
        lua.failArgument(3, 'string/function/table expected');
      }
      const isAnchored = pattern.startsWith('^');
      const matcher = matcherFor(subject, isAnchored ? pattern.slice(1) : pattern);
      const result = new StringBuilder(lua);
      let [done, count] = [subject.start, 0];
      // As in Lua 5.2, a negative limit is no limit.
      for (let at = done; at <= subject.end && count !== most;) {
        const end = matcher.matchAt(at);
        if (end !== NO_MATCH) {
          result.add(done, at);
          addReplacement(result, matcher, at, end);
          done = end;
          count++;
        }
        if (isAnchored) break;
        at = end > at ? end : matcher.after(at);
      }
      if (count === 0) return lua.pushCopy(1) + lua.pushNumber(0);
      result.add(done, subject.end);
      return result.push() + lua.pushNumber(count);
    },
  };
}
