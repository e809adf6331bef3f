import { Readability } from '@mozilla/readability';
import { oneLine } from '../markdown/escape.js';
import { all, removeAll } from './parse-html.js';

const AROUND_THE_CONTENT =
  'nav, aside, body > header, body > footer, [role=navigation], [role=banner], [role=contentinfo], [role=search]';
/** Below this many characters, Readability has found no article. */
const SHORTEST_ARTICLE = 500;

const textOf = (node: Element | null | undefined): string => oneLine(node?.textContent ?? '');
const proseLength = (node: Element): number => all(node, 'p').reduce((sum, line) => sum + textOf(line).length, 0);

/** Readability, fitted to domino. */
class ArticleFinder extends Readability<HTMLElement> {
  /** The links are absolute already, and domino has no `baseURI`. */
  _fixRelativeUris(): void {}

  /** domino's lists are live, and Readability changes the page while it goes through them. */
  _getAllNodesWithTag(node: Element, tags: string[]): Element[] {
    return all(node, tags.join(','));
  }
}

/**
 * Readability looks for one block of prose. Of an article in several sections it may take one, and of a directory or a
 * price list only a corner. Then the part that the page itself marks as its content is used. Readability wrecks the
 * page that it is given, so `parse` makes one for each.
 */
export function mainContent(parse: () => Document): { title: string; content: HTMLElement } {
  const page = parse();
  removeAll(page, AROUND_THE_CONTENT);
  const main = all(page, 'main, [role=main]').find(textOf);
  const found = findArticle(parse());
  const title = found?.title ?? page.title;
  const length = textOf(found?.content).length;
  if (!found?.content || length < SHORTEST_ARTICLE) return { title: page.title, content: main ?? page.body };

  const [sample = ''] = all(found.content, 'p')
    .map(textOf)
    .sort((a, b) => b.length - a.length);
  const paragraph = sample ? all(page, 'p').find((candidate) => textOf(candidate) === sample) : undefined;
  const article = paragraph && (paragraph.closest<HTMLElement>('article') ?? aroundSections(paragraph, page));
  if (article && proseLength(found.content) < 0.8 * proseLength(article)) return { title, content: article };
  if (!article && main && length < textOf(main).length / 2) return { title, content: main };
  return { title, content: found.content };
}

/** The sections of an article are boxes of the same class. Nothing if the paragraph's box is the only one. */
function aroundSections(paragraph: HTMLElement, page: Document): HTMLElement | undefined {
  let box = paragraph.parentElement!;
  const { className, localName } = box;
  const sections = all(page, '[class]').filter(
    (other) => other.className === className && other.localName === localName,
  );
  if (!className || sections.length < 2) return undefined;
  while (!sections.every((section) => box.contains(section))) box = box.parentElement!;
  return box;
}

function findArticle(page: Document): ReturnType<ArticleFinder['parse']> {
  try {
    return new ArticleFinder(page, { keepClasses: true, serializer: (node) => node as HTMLElement }).parse();
  } catch {
    // The page's whole body is still of use.
    return null;
  }
}
