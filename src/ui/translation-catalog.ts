import de from '../translations/de.js';
import en, { type Translation } from '../translations/en.js';
import { ON_DEMAND } from '../translations/generated/on-demand.js';

/** How long texts wait for their language before they show in English. */
const TIMEOUT_MS = 3000;
/** After a failed download, the next render this much later tries again. */
const RETRY_MS = 10_000;

const loaded = new Map<string, Translation>(Object.entries({ en, de }));
const awaited = new Map<string, Promise<void>>();
const triedAt = new Map<string, number>();

/** The file for a locale. Readers of Traditional Chinese are not given the Simplified one. */
function fileOf(locale: string): string {
  const full = locale.toLowerCase();
  if (/^zh-(hant|tw|hk|mo)/.test(full)) return 'en';
  return [full, full.split('-')[0]!].find((name) => loaded.has(name) || ON_DEMAND.has(name)) ?? 'en';
}

/** The library's texts for a locale, or nothing while they are worth waiting for. */
export function translationFor(locale: string): Translation | undefined {
  const file = fileOf(locale);
  return loaded.get(file) ?? (awaited.has(file) ? undefined : en);
}

/** Starts the download that a locale needs, and gives the wait for it if there is one. That never rejects. */
export function requestTranslation(locale: string, onChange: () => void): Promise<void> | undefined {
  const file = fileOf(locale);
  const lastTry = triedAt.get(file);
  if (loaded.has(file) || Date.now() - (lastTry ?? 0) < RETRY_MS) return awaited.get(file);
  triedAt.set(file, Date.now());
  const download = ON_DEMAND.get(file)!().then(
    (module) => (loaded.set(file, module.default), onChange()),
    () => {},
  );
  // Once English has been shown, it stays until the download has come.
  if (lastTry !== undefined) return undefined;
  const timeout = new Promise<void>((resolve) => setTimeout(resolve, TIMEOUT_MS));
  awaited.set(
    file,
    Promise.race([download, timeout]).then(() => (awaited.delete(file), onChange())),
  );
  return awaited.get(file);
}
