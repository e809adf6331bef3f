import { Blocks } from '../../markdown/blocks.js';
import { escapeInline } from '../../markdown/escape.js';
import { imageMark, inline, UNCLEAR_BOX } from '../../markdown/inline.js';
import type { Emphasis, Span } from '../../markdown/inline.js';
import type { Row } from '../../markdown/table.js';
import type { Findings } from '../findings.js';
import { officeFormula } from '../formula.js';
import { symbolCharacter, withSymbols } from '../symbol-font.js';
import { child, descendants, elements, setting, textOf } from '../xml.js';
import type { XmlElement } from '../xml.js';
import { graphicId } from './graphics.js';
import type { Relations } from './relations.js';
import type { WordStyles } from './word-styles.js';

export interface WordContext {
  readonly zip: Findings;
  readonly styles: WordStyles;
  readonly relations: Relations;
  readonly graphics: ReadonlyMap<string | undefined, string>;
  /** The mark for a footnote, endnote or comment. */
  readonly noteMark?: (reference: XmlElement) => string;
}

/** Tracked changes are read as accepted. `Fallback` repeats its sibling for older programs; `rt` is a reading aid. */
const SKIPPED = /^(del|moveFrom|Fallback|rt|\w*Pr)$/;
const CHARACTERS = new Map(Object.entries({ tab: '\t', ptab: '\t', br: '\n', cr: '\n', noBreakHyphen: '-' }));
const MAX_COLUMNS = 64;

const isOn = (flag: XmlElement | undefined): boolean => !!flag && !/^(0|false|off)$/.test(flag.attributes.val ?? '');

/** Writes one part of a Word document: its body, a header, the footnotes. */
export class WordText {
  readonly #context: WordContext;
  /** The fields that are open. Between its start and its result, a field holds an instruction that is not shown. */
  readonly #fields: { instruction: string; inResult: boolean; hasText?: boolean; state: string }[] = [];
  /** The text of a paragraph whose end was deleted, or that is only the large first letter of the next. */
  #carried: Span[] = [];
  #lastFormula: Span | undefined;
  #paragraphStyles: readonly XmlElement[] = [];

  constructor(context: WordContext) {
    this.#context = context;
  }

  markdown(container: XmlElement | undefined, blocks = new Blocks()): string {
    const outer = this.#carried;
    this.#carried = [];
    this.#blocks(container, blocks);
    blocks.paragraph(inline(this.#carried));
    this.#carried = outer;
    return String(blocks);
  }

  #blocks(container: XmlElement | undefined, blocks: Blocks): void {
    for (const element of elements(container)) {
      if (element.name === 'p') this.#paragraph(element, blocks);
      else if (element.name === 'tbl') blocks.table(this.#rows(element));
      else if (element.name === 'altChunk') this.#context.zip.embedded += 1;
      else if (!SKIPPED.test(element.name)) this.#blocks(element, blocks);
    }
  }

  #rows(table: XmlElement): Row[] {
    const columns = (value: string | undefined): string[] => Array(Math.min(Number(value) || 0, MAX_COLUMNS)).fill('');
    let above: Row = [];
    return descendants(table, 'tr')
      .filter((row) => !child(row, 'trPr', 'del'))
      .map((row) => {
        const cells: Row = columns(setting(row, 'trPr', 'gridBefore'));
        for (const cell of descendants(row, 'tc')) {
          const isCovered = child(cell, 'tcPr', 'vMerge') && setting(cell, 'tcPr', 'vMerge') !== 'restart';
          const text = this.markdown(cell, new Blocks({ isCell: true })) || (isCovered ? above[cells.length] : '');
          cells.push(text, ...columns(setting(cell, 'tcPr', 'gridSpan')).slice(1));
        }
        return (above = cells);
      });
  }

  #paragraph(paragraph: XmlElement, blocks: Blocks): void {
    const spans = this.#carried;
    const boxes: string[] = [];
    this.#carried = [];
    const outerStyles = this.#paragraphStyles;
    const ownStyles = this.#context.styles.chain(setting(paragraph, 'pPr', 'pStyle'));
    this.#paragraphStyles = ownStyles;
    this.#spans(paragraph, {}, spans, boxes);
    this.#paragraphStyles = outerStyles;
    const options = child(paragraph, 'pPr');
    const isDropCap = /drop|margin/.test(child(options, 'framePr')?.attributes.dropCap ?? '');
    if (isDropCap || child(options, 'rPr', 'del') || child(options, 'rPr', 'moveFrom')) this.#carried = spans;
    else {
      const level = this.#context.styles.headingLevel(paragraph);
      const item = this.#context.styles.nextItem(paragraph);
      const label = escapeInline(item?.label ?? '');
      const text = inline(level ? spans.map((span) => ({ ...span, bold: false, italic: false })) : spans);
      // A number is shown also where no text follows it, unless the paragraph is hidden.
      const isShown = text.trim() || ![paragraph, ...ownStyles].some((of) => descendants(of, 'vanish').some(isOn));
      if (level) blocks.heading(level, isShown ? `${label} ${text}` : '');
      else if (!item) blocks.paragraph(text);
      else if (item.label === undefined) blocks.continueItem(item.level, text);
      else if (text.trim()) blocks.item(item.level, label, text);
      else if (isShown) blocks.bareLabel(item.level, label);
    }
    for (const box of boxes) blocks.add(box);
  }

  /** `boxes` collects what is anchored in the paragraph and follows it: text boxes, charts and diagrams. */
  #spans(parent: XmlElement, look: Omit<Span, 'text'> & { font?: string }, spans: Span[], boxes: string[]): void {
    const { zip, relations, graphics, noteMark } = this.#context;
    const add = (text: string, raw = false): void => {
      if (!text || this.#fields.some(({ inResult }) => !inResult)) return;
      for (const field of this.#fields) field.hasText = true;
      const link = look.link ?? this.#fields.map(({ instruction }) => linkOf(instruction)).find(Boolean);
      spans.push(raw ? { text, raw, link } : { ...look, text, link });
    };
    for (const element of elements(parent)) {
      const { name, attributes } = element;
      const descend = (more?: typeof look): void => this.#spans(element, { ...look, ...more }, spans, boxes);
      if (name === 't') add(withSymbols(textOf(element), look.font).replace(/[\r\n]/g, ' '));
      else if (name === 'r') {
        const runLook = this.#lookOf(element);
        if (runLook) descend(runLook);
        else for (const mark of elements(element, 'fldChar')) this.#fieldMark(mark);
      } else if (CHARACTERS.has(name)) add(CHARACTERS.get(name)!);
      else if (name === 'sym') add(symbolCharacter(attributes.font, parseInt(attributes.char ?? '', 16)));
      else if (name === 'hyperlink')
        descend({ link: hyperlink(relations.target(attributes[':id']), attributes.anchor) });
      else if (name === 'fldSimple') descend({ link: linkOf(attributes.instr ?? '') });
      else if (name === 'fldChar') add(this.#fieldMark(element));
      else if (name === 'instrText') {
        const field = this.#fields.at(-1);
        if (field && !field.inResult) field.instruction += textOf(element);
      } else if (/^(footnote|endnote|comment)Reference$/.test(name)) add(noteMark?.(element) ?? '', true);
      else if (name === 'oMath') {
        // Formulas that follow each other would otherwise read as one.
        if (spans.length && spans.at(-1) === this.#lastFormula) add('\n');
        add(officeFormula(element));
        this.#lastFormula = spans.at(-1);
      } else if (name === 'txbxContent') boxes.push(this.markdown(element));
      else if (name === 'tbl' || name === 'p') boxes.push(this.markdown({ ...parent, children: [element] }));
      else if (name === 'docPr') add(imageMark(attributes.descr), true);
      else if (name === 'textpath') add(attributes.string ?? '');
      else if (name === 'OLEObject') zip.embedded += 1;
      else if (name === 'graphic' && graphicId(element))
        boxes.push(graphics.get(relations.target(graphicId(element))) ?? '');
      else if (!SKIPPED.test(name)) descend();
    }
  }

  /** Nothing for hidden text. */
  #lookOf(run: XmlElement): (Emphasis & { font?: string }) | undefined {
    const own = [run, ...this.#context.styles.chain(setting(run, 'rPr', 'rStyle'))];
    const all = [...own, ...this.#paragraphStyles];
    const option = (name: string, owners = all): XmlElement | undefined =>
      owners.map((of) => child(of, 'rPr', name)).find(Boolean);
    if (isOn(option('vanish'))) return undefined;
    const position = option('vertAlign')?.attributes.val;
    return {
      // In a paragraph's style, bold and italic are decoration.
      bold: isOn(option('b', own)),
      italic: isOn(option('i', own)),
      struck: isOn(option('strike')) || isOn(option('dstrike')),
      shift: position === 'superscript' ? 'sup' : position === 'subscript' ? 'sub' : undefined,
      font: option('rFonts')?.attributes.ascii,
    };
  }

  /** Opens or closes a field. A form's tick box or list keeps its state here, and that is returned. */
  #fieldMark(mark: XmlElement): string {
    const kind = mark.attributes.fldCharType;
    const field = this.#fields.at(-1);
    if (kind === 'separate' && field) field.inResult = true;
    if (kind === 'end' && field && this.#fields.pop())
      return field.state || (field.hasText ? '' : shownBy(field.instruction));
    if (kind === 'begin')
      this.#fields.push({ instruction: '', inResult: false, state: formState(child(mark, 'ffData')) });
    return '';
  }
}

function formState(data: XmlElement | undefined): string {
  const [box, list] = [child(data, 'checkBox'), child(data, 'ddList')];
  if (box) return isOn(child(box, 'checked') ?? child(box, 'default')) ? '☒' : '☐';
  const chosen = Number(setting(list, 'result') ?? setting(list, 'default') ?? 0);
  return elements(list, 'listEntry')[chosen]?.attributes.val ?? '';
}

/** Some fields store no result, and are drawn from their instruction. */
function shownBy(instruction: string): string {
  const [, name = '', rest = ''] = /^\s*(\w+)\s*(.*)/s.exec(instruction) ?? [];
  switch (name.toUpperCase()) {
    case 'FORMCHECKBOX':
      return UNCLEAR_BOX;
    case 'SYMBOL':
      return symbolCharacter(/\\f\s*"([^"]*)/.exec(rest)?.[1], parseInt(rest) || 0xfffd);
    case 'MACROBUTTON':
      return rest.replace(/^\S*/, '').trim();
    case 'EQ':
      // A word under its reading aid, or else a formula in codes such as \f(1,2).
      return /\\o\\a\w\(\\s\\(?:up|do) ?\d+\([^)]*\)[,;]([^)]*)\)/.exec(rest)?.[1] ?? rest.trim();
    default:
      return '';
  }
}

function hyperlink(url: string | undefined, anchor: string | undefined): string | undefined {
  return url && anchor ? `${url}#${anchor}` : url;
}

function linkOf(instruction: string): string | undefined {
  return hyperlink(
    /^\s*HYPERLINK\s+"?([^"\s\\][^"\s]*)/.exec(instruction)?.[1],
    /\\l\s+"([^"]+)/.exec(instruction)?.[1],
  );
}
