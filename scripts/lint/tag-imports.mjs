// An ESLint rule. To hold another tag, a tag needs its `index.js`, which registers it, and perhaps its class as a type.
import { dirname, relative, resolve, sep } from 'node:path';

/** The tag's folder and the file in it, for a path below src/elements. */
function placeOf(path) {
  const [folder, ...rest] = relative(resolve(import.meta.dirname, '../../src/elements'), path).split(sep);
  return folder === '..' || rest.length === 0 ? {} : { tag: folder, file: rest.join('/') };
}

export const tagImports = {
  meta: {
    type: 'problem',
    messages: {
      shared: 'Import another tag only to hold it: its index.js, or its class as a type. Share through src/ui.',
    },
  },
  create({ filename, report }) {
    const check = ({ type, source, specifiers, importKind }) => {
      if (!String(source?.value).startsWith('.')) return;
      const { tag, file } = placeOf(resolve(dirname(filename), source.value));
      if (!tag || tag === placeOf(filename).tag) return;
      const takesNothing = type === 'ImportExpression' || specifiers?.length === 0;
      const holds = importKind === 'type' ? file === `${tag}.js` : file === 'index.js' && takesNothing;
      if (!holds) report({ node: source, messageId: 'shared' });
    };
    return { 'ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression': check };
  },
};
