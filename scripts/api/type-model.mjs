// Turns the published declarations into plain data: each export, and each type that one of them names.
import ts from 'typescript';
import { checker, resolved } from '../build/published-types.mjs';

const { SymbolFlags, ModifierFlags, TypeFormatFlags } = ts;
const IN_FULL = TypeFormatFlags.NoTruncation | TypeFormatFlags.UseSingleQuotesForStringLiteralType;

const isOwn = (declaration) => /(^|\/)dist\/types\//.test(declaration?.getSourceFile().fileName ?? '');
const hasModifier = (declaration, flags) => (ts.getCombinedModifierFlags(declaration) & flags) !== 0;
const docOf = (symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker));
/** Without comments, line breaks, and the numbers by which the bundler tells two names apart. */
const tidy = (text) =>
  text
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/\$\d+/g, '')
    .replace(/\s+/g, ' ')
    .replace(/; }/g, ' }');

/** The library's own types that have been named so far. */
export const namedTypes = new Set();

/** A type as it is written, which the checker's order of a union is not. Nothing if it depends on a type parameter. */
function written(node) {
  let isGeneric = false;
  const visit = (part) => {
    const symbol = ts.isTypeReferenceNode(part) && resolved(checker.getSymbolAtLocation(part.typeName));
    if (symbol && symbol.flags & SymbolFlags.TypeParameter) isGeneric ||= ts.isClassLike(symbol.declarations[0].parent);
    else if (symbol && isOwn(symbol.declarations?.[0])) namedTypes.add(symbol);
    ts.forEachChild(part, visit);
  };
  visit(node);
  return isGeneric ? undefined : tidy(node.getText());
}

function signatureOf({ parameters, type }) {
  return `(${parameters.map(written).join(', ')})${type ? `: ${written(type)}` : ''}`;
}

function memberOf(symbol) {
  const [declaration] = symbol.declarations;
  const member = { name: symbol.name, description: docOf(symbol), owner: declaration.parent.name?.text };
  if (symbol.flags & SymbolFlags.Method) return { ...member, text: symbol.name + signatureOf(declaration) };
  const isReadonly =
    hasModifier(declaration, ModifierFlags.Readonly) ||
    (symbol.flags & SymbolFlags.Accessor) === SymbolFlags.GetAccessor;
  const type =
    (declaration.type && written(declaration.type)) ??
    checker.typeToString(checker.getTypeOfSymbol(symbol), undefined, IN_FULL);
  const name = /^\w+$/.test(symbol.name) ? symbol.name : `'${symbol.name}'`;
  const text = `${isReadonly ? 'readonly ' : ''}${name}${symbol.flags & SymbolFlags.Optional ? '?' : ''}: ${type}`;
  return { ...member, type, isReadonly, text };
}

/** Inherited members count as its own, so that a base class may change. `names` keeps only those. */
function membersOf(symbol, names) {
  const isPublic = ({ name, declarations: [declaration] = [] }) =>
    isOwn(declaration) &&
    !hasModifier(declaration, ModifierFlags.NonPublicAccessibilityModifier) &&
    (names?.includes(name) ?? !name.startsWith('#'));
  const members = checker.getDeclaredTypeOfSymbol(symbol).getProperties().filter(isPublic).map(memberOf);
  const constructor = !names && symbol.members?.get('__constructor')?.declarations[0];
  return constructor ? [{ text: `constructor${signatureOf(constructor)}` }, ...members] : members;
}

/** A union as its parts, so that one more is an addition. */
function partsOf(symbol) {
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  if (type.isUnion() && type.types.every((part) => part.isStringLiteral()))
    return type.types.map(({ value }) => `'${value}'`).sort();
  const node = symbol.declarations[0].type;
  return (ts.isUnionTypeNode(node) ? node.types : [node]).map(written);
}

/** `{ kind, name, description }`, with the `signature` of a value, the `parts` of an alias, or the `members` of the rest. */
export function describeSymbol(symbol, memberNames) {
  const [declaration] = symbol.declarations;
  const about = { name: tidy(symbol.name), description: docOf(symbol) };
  if (symbol.flags & SymbolFlags.Function) return { ...about, kind: 'function', signature: signatureOf(declaration) };
  if (symbol.flags & SymbolFlags.Variable)
    return { ...about, kind: 'const', signature: `: ${written(declaration.type ?? declaration.initializer)}` };
  if (symbol.flags & SymbolFlags.TypeAlias) return { ...about, kind: 'type', parts: partsOf(symbol) };
  return {
    ...about,
    kind: symbol.flags & SymbolFlags.Class ? 'class' : 'interface',
    members: membersOf(symbol, memberNames),
  };
}

/** The `on…` props that a React wrapper adds. */
export function handlersOf(wrapper) {
  const [props] = checker.getTypeOfSymbol(wrapper).getCallSignatures()[0].parameters;
  const isHandler = ({ name, declarations }) => /^on[A-Z]/.test(name) && isOwn(declarations?.[0]);
  return checker
    .getTypeOfSymbol(props)
    .getProperties()
    .filter(isHandler)
    .map(({ name }) => name);
}
