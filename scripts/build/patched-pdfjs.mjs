// Our changes to pdf.js. Each names a passage that must stand in its file exactly once, or the build fails.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

const NO_NAVIGATOR = {
  reason: 'Node 20, which runs the tests, has no navigator. Only editing needs it.',
  find: '} = navigator;',
  replace: "} = { platform: '', userAgent: '' };",
};

const PATCHES = {
  'pdf.mjs': [
    NO_NAVIGATOR,
    {
      reason: 'Node 20 has no DOMMatrix. A plain object does for its one use.',
      find: 'const SCALE_MATRIX = new DOMMatrix();',
      replace: 'const SCALE_MATRIX = {};',
    },
    {
      reason: 'A scan of less than 300 dpi would be enlarged in blocks, which text recognition reads badly.',
      find: 'return XY[0] <= actualScale && XY[1] <= actualScale;',
      replace: 'return true;',
    },
    {
      reason: "The parser is bundled beside it. A global could be the host page's own copy.",
      find: 'return globalThis.pdfjsWorker?.WorkerMessageHandler || null;',
      replace: 'return WorkerMessageHandler;',
      append: "import { WorkerMessageHandler } from './pdf.worker.mjs';",
    },
    {
      reason: "It never has to load the parser, and a host's bundler would try to follow the import.",
      find: /await import\([^)]*this\.workerSrc\)/,
      replace: 'undefined',
    },
    {
      reason: "Outside a worker, this would replace the host page's own copy.",
      find: 'globalThis.pdfjsLib = {',
      replace: 'const unusedLibrary = {',
    },
    {
      reason: 'Likewise.',
      find: 'globalThis._pdfjsTestingUtils = {',
      replace: 'const unusedTestingUtils = {',
    },
  ],
  'pdf.worker.mjs': [
    NO_NAVIGATOR,
    {
      reason: "Outside a worker, this would replace the host page's own copy.",
      find: 'globalThis.pdfjsWorker = {',
      replace: 'const unusedWorker = {',
    },
    {
      reason: 'It would answer the messages of our worker, which it runs in.',
      find: 'this.initializeFromPort(self);',
      replace: '',
    },
    {
      reason:
        "JPEG 2000 is decoded in WebAssembly, and a host's bundler would try to follow the import of the fallback.",
      find: /await import\([^)]*path\)/,
      replace: 'undefined',
    },
    {
      reason: 'A page that cannot be parsed would end the list of pages, and all later ones would vanish.',
      find: /(obj = await xref\.fetchAsync\(kidObj\);\s*\} catch \(ex\) \{\s*addPageError\(ex\);)\s*break;/,
      replace: '$1 queueItem.posInKids++; continue;',
    },
    {
      reason: 'So would an entry that is no page.',
      find: /(addPageError\(.*wrong type of object\."\)\);)\s*break;/,
      replace: '$1 queueItem.posInKids++; continue;',
    },
    {
      reason: 'Its own text items are joined and reordered already. A PageRecorder takes each letter with its place.',
      find: '    const showSpacedTextBuffer = [];',
      replace: '$& const recorder = recorders.get(this.idFactory.getDocId());',
      append: 'export const recorders = new Map();',
    },
    {
      reason: 'It uses this table only to draw, and gives a tick as the digit 3.',
      find: 'const getDingbatsGlyphsUnicode =',
      replace: 'export $&',
    },
    {
      reason: 'The recorder gets each stream of drawing commands, to compare it with its checksum.',
      find: /const preprocessor = new EvaluatorPreprocessor\(stream, xref, stateManager\);(?=\s*let textState)/,
      replace: 'recorder?.check(stream); $&',
    },
    {
      reason: 'The recorder gets each text that is shown.',
      find: /function buildTextContentItem\(\{\s*chars,\s*extraSpacing\s*\}\) \{/,
      replace:
        '$& if (recorder) return recorder.guard(() => recorder.showText(textState, getCurrentTextTransform(), chars, extraSpacing));',
    },
    {
      reason: 'The recorder gets each operation, for rules, tick boxes and replacement texts.',
      find: /const previousState = textState;/,
      replace:
        '$& recorder?.guard(() => recorder.operate(operation.fn, operation.args, stateManager.state.ctm, stringToPDFString));',
    },
    {
      reason: 'A form that gave no text items would be taken for empty, and be skipped when it is drawn again.',
      find: 'if (!sinkWrapper.enqueueInvoked) {',
      replace: 'if (!recorder && !sinkWrapper.enqueueInvoked) {',
    },
    {
      reason: 'The recorder gets the place of each image, which may be a tick.',
      find: /if \(type\.name !== "Form"\) \{(?=\s*emptyXObjectCache)/,
      replace:
        '$& if (recorder) return resolveXObject(recorder.guard(() => recorder.showImage(stateManager.state.ctm)));',
    },
  ],
};

function apply(code, { reason, find, replace, append = '' }) {
  const count = typeof find === 'string' ? code.split(find).length - 1 : [...code.matchAll(RegExp(find, 'g'))].length;
  if (count !== 1)
    throw new Error(`pdf.js holds ${find} ${count} times, not once. The patch is there because: ${reason}`);
  return `${code.replace(find, replace)}\n${append}`;
}

/** An esbuild plugin. */
export const patchedPdfJs = {
  name: 'patched-pdf.js',
  setup({ onLoad }) {
    onLoad({ filter: /pdfjs-dist.*\.mjs$/ }, ({ path }) => ({
      contents: PATCHES[basename(path)].reduce(apply, readFileSync(path, 'utf8')),
    }));
  },
};
