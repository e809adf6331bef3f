import { relaxedSimd } from 'wasm-feature-detect';
import type { EngineFiles } from './protocol.js';

/** Kept, because the browser optimises it while it reads the first pages. */
let module: WebAssembly.Module | undefined;

/** Tesseract's names for the languages of the library. The data of any other is named after its tag, such as `fi`. */
const NAMES: Partial<Record<string, string>> = {
  ar: 'ara',
  cs: 'ces',
  de: 'deu',
  en: 'eng',
  es: 'spa',
  fr: 'fra',
  it: 'ita',
  ja: 'jpn',
  ko: 'kor',
  nl: 'nld',
  pl: 'pol',
  pt: 'por',
  sv: 'swe',
  tr: 'tur',
  uk: 'ukr',
  zh: 'chi_sim',
};

function dataName(tag: string): string {
  const [language = 'en'] = /^[a-z]+/.exec(tag.toLowerCase()) ?? [];
  return /^zh-(Hant|TW|HK|MO)\b/i.test(tag) ? 'chi_tra' : (NAMES[language] ?? language);
}

/** Each file comes from the first folder that has it. Only the data for `language` may be missing. */
export async function downloadEngine(
  folders: readonly ((name: string) => URL | undefined)[],
  language: string,
  signal: AbortSignal,
): Promise<EngineFiles & { lacksLanguage: boolean }> {
  const find = async (name: string): Promise<Uint8Array<ArrayBuffer> | undefined> => {
    for (const folder of folders) {
      const url = folder(name);
      const bytes = url && (await download(url, signal).catch(() => signal.throwIfAborted()));
      if (bytes) return bytes;
    }
    return undefined;
  };
  const names = [...new Set([dataName(language), 'eng'])];
  const isRelaxed = await relaxedSimd();
  const wasmName = `tesseract-core-${isRelaxed ? 'relaxedsimd' : 'simd'}-lstm.wasm`;
  const [wasm, ...data] = await Promise.all([
    module ? undefined : find(wasmName),
    ...names.map((name) => find(`${name}.traineddata.gz`)),
  ]);
  if (wasm) module = await WebAssembly.compile(wasm);
  const languages = new Map(names.flatMap((name, index) => (data[index] ? [[name, data[index]]] : [])));
  if (!module || !languages.has('eng')) {
    const missing = module ? 'eng.traineddata.gz' : wasmName;
    throw new Error(
      `${missing} could not be downloaded. Serve the package's dist/browser/ocr/, and name it in ocr-data.`,
    );
  }
  return { module, isRelaxed, languages, lacksLanguage: languages.size < names.length };
}

async function download(url: URL, signal: AbortSignal): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const response = await fetch(url, { signal });
  // Many servers answer any unknown path with their application's page.
  if (!response.ok || /html/.test(response.headers.get('Content-Type') ?? '')) return undefined;
  const bytes = new Uint8Array(await response.arrayBuffer());
  // Others declare a `.gz` file as an encoding, and then the browser has unpacked it.
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  return new Uint8Array(await new Response(unpacked).arrayBuffer());
}
