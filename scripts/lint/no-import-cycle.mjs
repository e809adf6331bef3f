// An ESLint rule. It counts imports of types and imports on demand too: each ties two files together for their reader.
import { statSync, readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import ts from 'typescript';

const scanned = new Map();

/** The TypeScript file that a relative import names, unless it is generated. */
function targetOf(file, specifier) {
  if (!specifier.startsWith('.') || specifier.includes('/generated/')) return undefined;
  return resolve(dirname(file), specifier.replace(/\.js$/, '.ts'));
}

function importsOf(file) {
  const changed = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (changed === undefined) return [];
  // An editor keeps the linter running while files change.
  if (scanned.get(file)?.changed !== changed) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    scanned.set(file, { changed, targets: importedFiles.flatMap(({ fileName }) => targetOf(file, fileName) ?? []) });
  }
  return scanned.get(file).targets;
}

/** The shortest chain of imports from `start` to `goal`. A Map's loop also visits what is added during it. */
function chain(start, goal, deadEnds) {
  const chains = new Map([[start, [start]]]);
  for (const [file, files] of chains) {
    if (file === goal) return files;
    if (deadEnds.has(file)) continue;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...files, next]);
  }
  for (const file of chains.keys()) deadEnds.add(file);
  return undefined;
}

export const noImportCycle = {
  meta: { type: 'problem', messages: { cycle: 'Import cycle: {{files}}. Move what they share to a file of its own.' } },
  create({ filename, report }) {
    const deadEnds = new Set();
    const check = ({ source }) => {
      const target = typeof source?.value === 'string' && targetOf(filename, source.value);
      const cycle = target && chain(target, filename, deadEnds);
      if (!cycle) return;
      const files = [filename, ...cycle].map((file) => basename(file)).join(' → ');
      report({ node: source, messageId: 'cycle', data: { files } });
    };
    return { 'ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression, TSImportType': check };
  },
};
