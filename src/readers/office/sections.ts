import { escapeInline, oneLine } from '../markdown/escape.js';
import { hasText } from '../markdown/inline.js';
import { noticeOfNumbers } from '../number-ranges.js';
import type { Notice } from '../reading.js';

/** A sheet or a slide. */
export interface Section {
  readonly heading: string;
  readonly body: string;
  /** What of the section counts as text, where that is more than its body. */
  readonly content?: string;
  readonly damaged?: boolean;
}

export function joinSections(sections: readonly Section[]): string {
  return sections
    .flatMap(({ heading, body, damaged }) => [`## ${heading}`, body, damaged ? '[The rest is damaged.]' : ''])
    .filter(Boolean)
    .join('\n\n');
}

export function contentsOf(sections: readonly Section[]): string[] {
  return sections.map(({ body, content }) => content ?? body);
}

export interface Slide {
  readonly hidden: boolean;
  readonly title: string;
  readonly body: string;
  readonly footer: string;
  readonly notes: string;
  readonly damaged?: boolean;
}

export function slideSections(slides: readonly Slide[]): Section[] {
  return slides.map(({ hidden, title, body, footer, notes, damaged }, index) => {
    const heading = `Slide ${index + 1}${hidden ? ' (hidden)' : ''}${title.trim() && `: ${oneLine(title)}`}`;
    // A footer may name a source or a unit. Most repeat on every slide, so one is written only where it changes.
    const newFooter = footer === slides[index - 1]?.footer ? '' : oneLine(footer);
    const all = [body, newFooter && `Slide footer: ${newFooter}`, notes.trim() && `### Notes\n\n${notes}`];
    return { heading, body: all.filter(Boolean).join('\n\n'), content: title + body + notes, damaged };
  });
}

export function slideNotices(slides: readonly Section[]): Notice[] {
  const numbers = (matches: (slide: Section) => boolean | undefined): number[] =>
    slides.flatMap((slide, index) => (matches(slide) ? index + 1 : []));
  return [
    ...noticeOfNumbers(
      'slides-damaged',
      numbers(({ damaged }) => damaged),
    ),
    ...noticeOfNumbers(
      'slides-without-text',
      numbers(({ damaged, content = '' }) => !damaged && !hasText(content)),
    ),
  ];
}

export function commentText(author: string | undefined, markdown: string, on?: string): string {
  const by = escapeInline(oneLine(author ?? ''));
  return markdown.trim() && `Comment${on ? ` on ${on}` : ''}${by && ` by ${by}`}: ${oneLine(markdown)}`;
}
