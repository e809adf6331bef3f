import de from '../../translations/de.js';
import en, { type MessageId, type Translation } from '../../translations/en.js';
import { ON_DEMAND } from '../../translations/generated/on-demand.js';

const WORDS = new Map<string, () => Promise<{ default: Translation }>>([
  ['en', async () => ({ default: en })],
  ['de', async () => ({ default: de })],
  ...ON_DEMAND,
]);
const THEMES = ['system', 'light', 'dark'] as const;

export interface PageOptions {
  readonly userKey: string;
  readonly requireApproval?: boolean;
  /** Further links in the header, by their text. */
  readonly links?: Readonly<Record<string, string>>;
}

const escaped = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const baseOf = (tag: string): string => tag.split('-')[0]!.toLowerCase();

function cookieOf({ headers }: Request, name: string): string | undefined {
  return new RegExp(`(?:^|;\\s*)assistant-${name}=([\\w-]+)`).exec(headers.get('Cookie') ?? '')?.[1];
}

/** The user's choice, or else the browser's first language that we have. Its region stays, for dates and numbers. */
function languageOf(request: Request): string {
  const asked = request.headers.get('Accept-Language')?.match(/\b[a-z]{2,3}(-[a-z\d]{2,8})*(?=\s*([,;]|$))/gi) ?? [];
  const chosen = cookieOf(request, 'lang');
  if (chosen && WORDS.has(chosen)) return asked.find((tag) => baseOf(tag) === chosen && !isTraditional(tag)) ?? chosen;
  return asked.find((tag) => WORDS.has(baseOf(tag)) && !isTraditional(tag)) ?? 'en';
}

/** The library has only Simplified Chinese. */
const isTraditional = (tag: string): boolean => /^zh-(hant|tw|hk|mo)/i.test(tag);

/** Its addresses are relative, so that a proxy can serve it under any path. */
export async function portalPage(
  request: Request,
  { userKey, requireApproval, links = {} }: PageOptions,
  renderStart: (language: string) => Promise<string>,
): Promise<string> {
  const language = languageOf(request);
  const theme = THEMES.find((name) => name === cookieOf(request, 'theme')) ?? 'system';
  const { default: words } = await WORDS.get(baseOf(language))!();
  const word = (id: MessageId): string => escaped(words[id]);
  const option = (value: string, chosen: string, text: string, more = ''): string =>
    `<option value="${value}"${more}${value === chosen ? ' selected' : ''}>${text}</option>`;
  const languages = [...WORDS.keys()].sort().map((tag) => {
    const name = new Intl.DisplayNames(tag, { type: 'language' }).of(tag)!;
    return option(tag, baseOf(language), name[0]!.toLocaleUpperCase(tag) + name.slice(1), ` lang="${tag}"`);
  });
  const themes = THEMES.map((name) => option(name, theme, word(`portal.${name}`)));
  const anchors = Object.entries(links).map(
    ([text, href]) => `<a href="${escaped(href)}" lang="en">${escaped(text)}</a>`,
  );
  return `<!doctype html>
<html lang="${language}" dir="${baseOf(language) === 'ar' ? 'rtl' : 'ltr'}" data-theme="${theme}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${word('portal.title')}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="portal.css">
<script type="module" src="portal.js"></script>
<script type="module" src="assistant-form/assistant-form.js"></script>
</head>
<body>
<header>
<h1>${word('portal.title')}</h1>${anchors.join('')}
<select id="lang" aria-label="${word('portal.language')}">${languages.join('')}</select>
<select id="theme" aria-label="${word('portal.theme')}">${themes.join('')}</select>
</header>
<main>
<assistant-config gateway="./" user-key="${escaped(userKey)}"${requireApproval ? ' require-approval' : ''}>
<assistant-portal catalog="catalog.json">${await renderStart(language)}</assistant-portal>
</assistant-config>
</main>
</body>
</html>
`;
}
