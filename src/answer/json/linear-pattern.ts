import { RE2JS } from 're2js';

/** A plugin writes the patterns. With the browser's own engine, one such as `(a+)+$` would freeze the page. */
export function createMatcher(): (pattern: string, text: string) => boolean {
  const compiled = new Map<string, RE2JS>();
  return (pattern, text) => {
    if (!compiled.has(pattern)) compiled.set(pattern, RE2JS.compile(RE2JS.translateRegExp(pattern)));
    // This engine's `\s` knows only ASCII, and JSON Schema's also the no-break space and its like.
    const plain = /\\s/i.test(pattern) ? text.replace(/[^\S\t\n\f\r]/g, ' ') : text;
    return compiled.get(pattern)!.matcher(plain).find();
  };
}
