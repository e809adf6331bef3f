import type { EngineFiles } from './protocol.js';

const WASM = 'tesseract-core-simd-lstm.wasm';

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
  folders: readonly URL[],
  language: string,
  signal: AbortSignal,
): Promise<EngineFiles & { lacksLanguage: boolean }> {
  const find = async (name: string): Promise<Uint8Array<ArrayBuffer> | undefined> => {
    for (const folder of folders) {
      const bytes = await download(new URL(name, folder), signal).catch(() => signal.throwIfAborted());
      if (bytes) return bytes;
    }
    return undefined;
  };
  const names = [...new Set([dataName(language), 'eng'])];
  const [wasm, ...data] = await Promise.all([WASM, ...names.map((name) => `${name}.traineddata.gz`)].map(find));
  const languages = new Map(names.flatMap((name, index) => (data[index] ? [[name, data[index]]] : [])));
  if (!wasm || !languages.has('eng'))
    throw new Error(`${wasm ? 'eng.traineddata.gz' : WASM} was not found in ${folders.join(' or ')}.`);
  return { wasm, languages, lacksLanguage: languages.size < names.length };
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
