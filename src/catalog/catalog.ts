// The index that `assistant-form catalog` prints. Hosts keep it as a file, so every later release must open it.
import * as z from 'zod/mini';
import { DiagnosticError } from '../common/diagnostic.js';
import { fallbackTags } from '../manifest/translator.js';

/** One entry of a catalogue. */
export interface CatalogAssistant {
  /** The plugin's address. The index has it relative to itself, and the elements give it as an absolute URL. */
  readonly src: string;
  readonly id?: string;
  readonly title: string;
  readonly description: string;
  /** A `data:` URL. */
  readonly icon?: string;
  readonly categories: readonly string[];
  readonly customCategories: readonly string[];
  /** The title, the description and the custom categories in other languages, as in `TRANSLATIONS`. */
  readonly translations?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** The `Name` of the field that "Send to" fills. */
  readonly input?: string;
  /** It came in a configuration's archive, so its categories cannot disable it. */
  readonly deployed?: boolean;
}

/** An entry as the elements give it. */
export interface ListedAssistant extends CatalogAssistant {
  /** Names it in addresses, favourites and results: its `ID`, or else its address in the index. */
  readonly key: string;
}

export const CATALOG_VERSION = 1;

const texts = z._default(z.array(z.string()), []);
const Version1 = z.object({
  version: z.literal(CATALOG_VERSION),
  assistants: z.array(
    z.object({
      src: z.string().check(z.minLength(1)),
      id: z.optional(z.string()),
      title: z.string(),
      description: z._default(z.string(), ''),
      icon: z.optional(z.string().check(z.startsWith('data:image/'))),
      categories: texts,
      customCategories: texts,
      translations: z.optional(z.record(z.string(), z.record(z.string(), z.string()))),
      input: z.optional(z.string()),
      deployed: z.optional(z.boolean()),
    }),
  ),
});

export const keyOf = ({ id, src }: CatalogAssistant): string => id?.trim().toLowerCase() || src;

/** Throws a `DiagnosticError` that names the damaged part. */
export function readCatalog(text: string, url: URL): ListedAssistant[] {
  const refusal = (cause: string): DiagnosticError => new DiagnosticError('invalid-catalog', cause);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw refusal('The catalogue is not JSON. The server may have sent a sign-in page or its fall-back page.');
  }
  const { data, error } = z.safeParse(Version1, json);
  if (error) {
    const path = error.issues[0]!.path.join('.') || 'version';
    throw refusal(path === 'version' ? "The catalogue's version is not 1." : `The catalogue's ${path} is damaged.`);
  }
  return data.assistants.map((assistant, index) => {
    if (!URL.canParse(assistant.src, url.href)) throw refusal(`The catalogue's assistants.${index}.src is no URL.`);
    return { ...assistant, key: keyOf(assistant), src: new URL(assistant.src, url).href };
  });
}

/** One of an assistant's texts in a language: `de-CH` falls back to `de`, and that to the text as written. */
export function textIn({ translations = {} }: CatalogAssistant, text: string, language: string): string {
  for (const tag of fallbackTags(language)) {
    const table = Object.hasOwn(translations, tag) ? translations[tag]! : {};
    if (Object.hasOwn(table, text) && table[text]) return table[text]!;
  }
  return text;
}
