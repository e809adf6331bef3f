import { existsSync, readdirSync, readFileSync } from 'node:fs';

/** Imported by the package, and never part of it. */
const NOT_BUNDLED = /^(node:|@types\/|react$|assistant-form)/;
const PACKAGE = '((?:@[\\w.-]+/)?\\w[\\w.:-]*)';
const IMPORTED = new RegExp(
  `(?:^import |^export .*from |^import (?!type).*from |^\\} from |import\\()'${PACKAGE}`,
  'gm',
);
/** The scripts that write `generated/` folders read packages as files. */
const COPIED = new RegExp(`(?:node_modules/|\\.resolve\\(')${PACKAGE}`, 'g');

const MIT = 'under the MIT licence, whose text stands above';
/** What a package holds without listing it as a dependency or in its own licence file. */
const INSIDE = {
  wasmoon: () => [
    `Its WebAssembly holds these, ${MIT}:`,
    'Lua 5.4. Copyright (C) 1994-2023 Lua.org, PUC-Rio.',
    'Emscripten. Copyright (c) 2010-2014 Emscripten authors.',
    'musl. Copyright (c) 2005-2020 Rich Felker, et al.',
  ],
  mediabunny: () => ['Its source is in its npm package, and at https://github.com/Vanilagy/mediabunny.'],
  'pdfjs-dist': () => [
    'It holds parts of core-js, under the MIT licence. Copyright (c) 2014-2025 Denis Pushkarev.',
    '',
    'Its character maps:',
    read('node_modules/pdfjs-dist/cmaps/LICENSE'),
    'Its decoder of JPEG 2000:',
    read('node_modules/pdfjs-dist/wasm/LICENSE_OPENJPEG'),
    read('node_modules/pdfjs-dist/wasm/LICENSE_PDFJS_OPENJPEG'),
  ],
  'tesseract.js-core': () => [
    'Its WebAssembly holds these. The language data is from Tesseract too, under the same licence.',
    'Tesseract, under the Apache License 2.0, whose text stands above.',
    'Leptonica. Copyright (C) 2001-2020 Leptonica. https://spdx.org/licenses/Leptonica.html',
    'libjpeg. This software is based in part on the work of the Independent JPEG Group.',
    'libpng. Copyright (c) 1995-2019 The PNG Reference Library Authors. https://spdx.org/licenses/libpng-2.0.html',
    'LibTIFF. Copyright (c) 1988-1997 Sam Leffler, 1991-1997 Silicon Graphics, Inc. https://spdx.org/licenses/libtiff.html',
    'libwebp. Copyright (c) 2010 Google Inc. https://spdx.org/licenses/BSD-3-Clause.html',
    'zlib. Copyright (C) 1995-2022 Jean-loup Gailly and Mark Adler. https://spdx.org/licenses/Zlib.html',
    `GIFLIB, OpenLibm, Emscripten and musl, ${MIT}.`,
  ],
};

const read = (path) => readFileSync(path, 'utf8');

function packagesNamedIn(folder, pattern) {
  return readdirSync(folder, { recursive: true })
    .filter((path) => /(?<!\.d)\.(ts|mjs)$/.test(path) && !/generated[\\/]/.test(path))
    .flatMap((path) => [...read(`${folder}/${path}`).matchAll(pattern)].map(([, name]) => name));
}

/** Workers are bundled before Rollup sees them, so the list comes from the sources and not from its modules. */
function bundledPackages(sources) {
  const found = new Map();
  const add = (name, parent = '.') => {
    const folder = [`${parent}/node_modules/${name}`, `node_modules/${name}`].find(existsSync);
    if (NOT_BUNDLED.test(name) || !folder) return;
    const manifest = JSON.parse(read(`${folder}/package.json`));
    const id = `${name} ${manifest.version}`;
    if (found.has(id)) return;
    found.set(id, { ...manifest, folder });
    for (const dependency of Object.keys(manifest.dependencies ?? {})) add(dependency, folder);
  };
  const imported = sources.flatMap((folder) => packagesNamedIn(folder, IMPORTED));
  for (const name of [...imported, ...packagesNamedIn('scripts/generate', COPIED)]) add(name);
  return [...found].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, bundled]) => bundled);
}

function noticeOf({ name, version, license, author, folder }) {
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice|copying)/i.test(file))
    .map((file) => read(`${folder}/${file}`).trim());
  if (texts.length === 0) {
    if (!license) throw new Error(`${name} names no licence, so it cannot be bundled.`);
    texts.push(`By ${author?.name ?? author ?? 'its authors'}. The package holds no licence file.`);
    texts.push(`The terms: https://spdx.org/licenses/${license}.html`);
  }
  const inside = INSIDE[name]?.().join('\n') ?? [];
  return [`${name} ${version}${license ? ` (${license})` : ''}`].concat(texts, inside).join('\n\n');
}

export const NOTICES_FILE = 'THIRD-PARTY-NOTICES.txt';

/** A Rollup plugin that writes the licences of all that is bundled, and fails on a module that they do not cover. */
export function licenceNotices(sources = ['src']) {
  return {
    name: 'licence-notices',
    generateBundle(_, bundle) {
      const packages = bundledPackages(sources);
      for (const id of Object.values(bundle).flatMap(({ moduleIds = [] }) => moduleIds)) {
        const name = new RegExp(`.*node_modules/${PACKAGE}`).exec(id.replaceAll('\\', '/'))?.[1];
        if (name && !packages.some((known) => known.name === name)) this.error(`${name} has no licence notice.`);
      }
      const parts = ['assistant-form holds code and data from these packages.', ...packages.map(noticeOf)];
      this.emitFile({ type: 'asset', fileName: NOTICES_FILE, source: `${parts.join(`\n\n${'='.repeat(80)}\n`)}\n` });
    },
  };
}
