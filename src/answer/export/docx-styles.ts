import { BorderStyle, LevelFormat, ShadingType, type ILevelsOptions, type IStylesOptions } from 'docx';

// Lengths are in twentieths of a point, and font sizes in half points.
export const INDENT = 400;
/** A4, less its margins. */
export const TEXT_WIDTH = 9026;
export const LIST_LEVELS = 9;
export const LINE = { style: BorderStyle.SINGLE, size: 4, color: '999999' };
export const SHADE = { type: ShadingType.CLEAR, fill: 'F2F2F2', color: 'auto' };

const MONOSPACE = { font: 'Consolas', size: 19, noProof: true };

/** Named styles, so that a user can change all headings or all code at once. */
export function documentStyles(language: string): IStylesOptions {
  const heading = (level: number, size: number): object => ({
    run: { size, bold: true },
    paragraph: { keepNext: true, outlineLevel: level - 1, spacing: { before: 280, after: 100 } },
  });
  const paragraphStyle = (name: string, formats: object): { id: string } => ({
    ...{ id: name.replace(' ', ''), name, basedOn: 'Normal' },
    ...formats,
  });
  return {
    default: {
      document: {
        run: { font: 'Calibri', size: 22, language: proofingLanguage(language) },
        paragraph: { spacing: { after: 140 } },
      },
      ...Object.fromEntries(
        [34, 28, 25, 22, 22, 22].map((size, rank) => [`heading${rank + 1}`, heading(rank + 1, size)]),
      ),
      listParagraph: { paragraph: { spacing: { after: 70 } } },
    },
    paragraphStyles: [
      { id: 'Normal', name: 'Normal', quickFormat: true },
      paragraphStyle('Quote', {
        run: { color: '505050' },
        paragraph: { border: { left: { ...LINE, size: 12, space: 8 } } },
      }),
      paragraphStyle('Code', { run: MONOSPACE, paragraph: { shading: SHADE, contextualSpacing: true } }),
      paragraphStyle('Code Caption', {
        run: { size: 16, color: '505050', noProof: true },
        paragraph: { keepNext: true, spacing: { after: 20 } },
      }),
      paragraphStyle('Plain Text', { paragraph: { spacing: { after: 0 } } }),
      paragraphStyle('Table Text', { paragraph: { spacing: { before: 40, after: 40 } } }),
    ],
    characterStyles: [{ id: 'InlineCode', name: 'Inline Code', run: MONOSPACE }],
  };
}

/** With no `start`, the levels have bullets. */
export function listLevels(start: number | undefined): ILevelsOptions[] {
  return Array.from({ length: LIST_LEVELS }, (_, level) => ({
    level,
    alignment: 'left',
    ...(start === undefined
      ? { format: LevelFormat.BULLET, text: level % 2 === 0 ? '•' : '◦' }
      : { format: LevelFormat.DECIMAL, text: `%${level + 1}.`, start }),
    style: { paragraph: { indent: { left: INDENT * (level + 1), hanging: INDENT } } },
  }));
}

/** Word keeps a language for each of three kinds of script. */
function proofingLanguage(language: string): object {
  if (/^(ar|fa|he|ur)\b/.test(language)) return { bidirectional: language };
  return /^(ja|ko|zh)\b/.test(language) ? { eastAsia: language } : { value: language };
}
