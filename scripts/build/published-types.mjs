import ts from 'typescript';
import { ENTRIES } from './entries.mjs';

const fileOf = (entry) => `dist/types/${entry}.d.ts`;

const program = ts.createProgram(Object.keys(ENTRIES).map(fileOf), {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
});

/** Sees `dist/types` as a consumer's compiler does. */
export const checker = program.getTypeChecker();

export const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

/** An entry's exports as `[name, symbol]`, sorted. */
export function exportsOf(entry) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry)));
  return checker
    .getExportsOfModule(module)
    .map((symbol) => [symbol.name, resolved(symbol)])
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

const mainExports = new Map(exportsOf('index'));

/** The symbol of a member of an element's class. */
export function memberOf(className, name) {
  if (!mainExports.has(className)) throw new Error(`src/index.ts does not export ${className}.`);
  return checker.getDeclaredTypeOfSymbol(mainExports.get(className)).getProperty(name);
}

/** The texts that a property takes, if they are few. */
export function choicesOf(className, name) {
  const type = checker.getTypeOfSymbol(memberOf(className, name));
  return (type.isUnion() ? type.types : [])
    .filter((part) => part.isStringLiteral())
    .map(({ value }) => value)
    .sort();
}
