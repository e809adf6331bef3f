import { dts } from 'rollup-plugin-dts';
import { entriesIn } from './entries.mjs';
import { describeDeclarations } from './prop-docs.mjs';

/** Rollup's options for `dist/types`. The build fails if a public type needs anything but the `allowed` modules. */
export function typesBundle(allowed) {
  const noLeaks = {
    name: 'no-leaks',
    generateBundle(_, bundle) {
      for (const { fileName, code } of Object.values(bundle)) {
        for (const [, source] of code.matchAll(
          /(?:^import (?:.* from )?|^export .* from |\bimport\()['"]([^'"]+)['"]/gm,
        )) {
          const isOwn = source.startsWith('.') && !source.includes('generated/');
          if (isOwn || allowed.some((pattern) => pattern.test(source))) continue;
          this.error(`A public type in ${fileName} needs ${source}, which a consumer does not have.`);
        }
      }
    },
  };
  return {
    input: entriesIn('generated/types', '.d.ts'),
    // `tsc` writes nothing for the JavaScript in `generated/` folders.
    external: (source, importer) =>
      Boolean(importer) && (/^[@\w][^:]|^node:/.test(source) || source.includes('./generated/')),
    treeshake: { moduleSideEffects: 'no-external' },
    output: { dir: 'dist/types', chunkFileNames: 'chunks/[name]-[hash].d.ts', minifyInternalExports: false },
    plugins: [describeDeclarations(), dts(), noLeaks],
  };
}
