import { RE2JS } from 're2js';

/** A plugin writes the patterns. With the browser's own engine, one such as `(a+)+$` would freeze the page. */
export function createMatcher(): (pattern: string, text: string) => boolean {
  const compiled = new Map<string, RE2JS>();
  return (pattern, text) => {
    if (!compiled.has(pattern)) compiled.set(pattern, RE2JS.compile(RE2JS.translateRegExp(pattern)));
    return compiled.get(pattern)!.matcher(text).find();
  };
}
