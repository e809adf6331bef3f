import luaparse from 'luaparse';

const TOKEN = /--.*|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|\w+(?:\.\d+)?|\S/g;
const LETTERS = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'];
const SHORT_NAMES = [...LETTERS, ...LETTERS.map((letter) => `${letter}_`)];

/** Takes comments and blanks out of the sandbox's own Lua, which has no long strings, and shortens its locals. */
export function minifyLua(source) {
  if (/\[=*\[/.test(source)) throw new Error('Long strings and comments cannot be minified.');
  const variables = [];
  // The parser knows no attributes.
  const plain = source.replace(/<(const|close)>/g, (attribute) => ' '.repeat(attribute.length));
  const onCreateNode = (node) => node.type === 'Identifier' && variables.push(node);
  const { globals } = luaparse.parse(plain, { luaVersion: '5.3', scope: true, ranges: true, onCreateNode });
  // A local copy of a global keeps its name, by which Lua's errors call the function.
  const locals = variables.filter(({ isLocal, name }) => isLocal && !globals.some((global) => global.name === name));
  const names = [...new Set(locals.map(({ name }) => name))];
  if (names.length > SHORT_NAMES.length) throw new Error('There are too many locals to minify.');
  const renamed = new Map(locals.map(({ name, range }) => [range[0], SHORT_NAMES[names.indexOf(name)]]));

  let result = '';
  for (const { 0: token, index } of source.matchAll(TOKEN)) {
    if (token.startsWith('--')) continue;
    const isApart = /\s/.test(source[index - 1]) && /^(\w\w|\d\.|\.\d|\.\.|--|>=)$/.test(result.slice(-1) + token[0]);
    result += (isApart ? ' ' : '') + (renamed.get(index) ?? token);
  }
  return result;
}
