import { ExternalHyperlink, Math as Equation, Tab, TextRun, type IRunOptions, type ParagraphChild } from 'docx';
import { latexToMath } from 'docx/math';
import { RIGHT_TO_LEFT } from '../markdown/direction.js';
import type { Formula } from '../markdown/formulas.js';
import { isLinkable, type Inline } from '../markdown/tree.js';

const FORMATS = { strong: { bold: true }, em: { italics: true }, del: { strike: true }, sup: { superScript: true } };

// Word orders text by the direction of its runs. What has no direction goes with the paragraph, or with its neighbours.
const OTHER_LETTER = String.raw`(?![${RIGHT_TO_LEFT}])\p{L}`;
const RIGHT_TO_LEFT_STRETCH = new RegExp(String.raw`([${RIGHT_TO_LEFT}](?:\P{L}{0,40}[${RIGHT_TO_LEFT}])*)`, 'u');
const LEFT_TO_RIGHT_STRETCH = new RegExp(
  String.raw`(${OTHER_LETTER}(?:[^\p{L}\n]{0,40}${OTHER_LETTER})*(?:[\w/#+-]*[\d/#+])?)`,
  'u',
);

/** `format.rightToLeft` is the direction of the paragraph. */
export function toRuns(inlines: readonly Inline[], format: IRunOptions): ParagraphChild[] {
  return inlines.flatMap((inline): ParagraphChild[] => {
    if (typeof inline === 'string') return textRuns(inline, format);
    switch (inline.type) {
      case 'code':
        return textRuns(inline.text, { ...format, style: 'InlineCode', rightToLeft: false });
      case 'formula':
        return equationOf(inline) ?? textRuns(inline.source, { ...format, rightToLeft: false });
      case 'link': {
        if (!isLinkable(inline.href)) return toRuns(inline.content, format);
        const children = toRuns(inline.content, { ...format, style: 'Hyperlink' });
        return [new ExternalHyperlink({ link: inline.href, children })];
      }
      default:
        return toRuns(inline.content, { ...format, ...FORMATS[inline.type] });
    }
  });
}

/** Word refuses a file with a character that XML does not allow. */
export function xmlText(text: string): string {
  return text.toWellFormed().replace(/(?![\t\n\r\x7f-\x9f])[\p{Cc}\ufffe\uffff]/gu, '\ufffd');
}

function textRuns(text: string, { rightToLeft = false, ...format }: IRunOptions): TextRun[] {
  const stretches = xmlText(text).split(rightToLeft ? LEFT_TO_RIGHT_STRETCH : RIGHT_TO_LEFT_STRETCH);
  return stretches.flatMap((stretch, index) => {
    const options = rightToLeft === (index % 2 === 0) ? { ...format, rightToLeft: true } : format;
    return (stretch.match(/[\t\n]|[^\t\n]+/g) ?? []).map(
      (piece) =>
        new TextRun({
          ...options,
          ...(piece === '\n' ? { break: 1 } : { children: [piece === '\t' ? new Tab() : piece] }),
        }),
    );
  });
}

function equationOf({ tex }: Formula): [Equation] | undefined {
  try {
    return [new Equation({ children: latexToMath(xmlText(tex)) })];
  } catch {
    return undefined; // It is not valid TeX, or has a command that Word's equations lack.
  }
}
