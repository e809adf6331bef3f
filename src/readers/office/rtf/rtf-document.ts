import { isTellingType } from '../drawn-things.js';
import { Findings } from '../findings.js';
import { WordStyles } from '../ooxml/word-styles.js';

import { element, fieldMark, option, WordTree } from '../word-tree.js';
import type { RunLook } from '../word-tree.js';
import { child } from '../xml.js';
import type { XmlElement } from '../xml.js';
import { RtfLists } from './rtf-lists.js';
import type { Label, ListPlace } from './rtf-lists.js';
import type { RtfHandler } from './rtf-parser.js';

interface Paragraph extends ListPlace {
  readonly depth?: number;
  readonly style?: number;
  readonly outline?: number;
}

interface Group {
  tree: WordTree;
  look: RunLook;
  paragraph: Paragraph;
  /** Takes the text of a group that is not part of the running text. */
  collect?: (text: string, font: string | undefined) => void;
  onClose?: () => void;
  formula?: XmlElement;
  inListTable?: boolean;
  /** An embedded file has a picture of itself. */
  inObject?: boolean;
  field?: { mark: XmlElement; values: Map<string, number>; entries: string[] };
}

const SKIPPED =
  /^(colortbl|info|pict|mmathPict|nonshppict|nonesttables|shprslt|listpicture|revtbl|xe|tc|pn|ftnsepc?|aftnsepc?|template)$/;
/** Optional groups whose content is read like any other. */
const TRANSPARENT = /^(shpinst|formfield|ud|do|moMathPara)$/;
const MATH_SETTING = /^(\w*[cC]hr|type|pos)$/;
const STORIES = new Map(Object.entries({ footnote: 'footnoteReference', annotation: 'commentReference', shptxt: 'txbxContent', dptxbxtext: 'txbxContent' })); // prettier-ignore
const TOGGLES = new Map(Object.entries({ b: 'bold', i: 'italic', strike: 'struck', striked: 'struck', v: 'hidden', deleted: 'deleted' })); // prettier-ignore
const PARAGRAPH_VALUES = new Map(Object.entries({ itap: 'depth', s: 'style', outlinelevel: 'outline', ls: 'list', ilvl: 'level' })); // prettier-ignore

/** An item that brings its label is not counted. */
class RtfStyles extends WordStyles {
  override nextItem(paragraph: XmlElement): ReturnType<WordStyles['nextItem']> {
    const item = child(paragraph, 'pPr', 'item')?.attributes;
    return item ? { level: Number(item.level), label: item.label } : super.nextItem(paragraph);
  }
}

/** Collects the text of an RTF file as the tree of a Word document. */
export class RtfDocument implements RtfHandler {
  readonly findings = new Findings();
  readonly #body = new WordTree();
  readonly #repeated: XmlElement[] = [];
  readonly #styles = new Map<number, { name: string; outline?: number }>();
  readonly #lists = new RtfLists();
  readonly #outer: Group[] = [];
  #group: Group = { tree: this.#body, look: {}, paragraph: {} };
  #row = { lefts: [] as number[], covered: [] as boolean[], edge: 0 };
  #label: Label | undefined;
  #author = '';
  #formulas = 0;

  finish(): { body: XmlElement; repeated: XmlElement[]; styles: WordStyles } {
    const styles = [...this.#styles].map(([id, { name, outline }]) =>
      element('style', { styleId: String(id) }, [
        option('name', name),
        element('pPr', {}, [option('outlineLvl', outline)]),
      ]),
    );
    return {
      body: this.#body.finish('body'),
      repeated: this.#repeated,
      styles: new RtfStyles(element('styles', {}, styles), this.#lists.numbering()),
    };
  }

  open(): void {
    this.#outer.push(this.#group);
    this.#group = { ...this.#group, onClose: undefined };
  }

  close(): void {
    this.#group.onClose?.();
    this.#group = this.#outer.pop()!;
  }

  text(text: string, font: string | undefined): void {
    const { collect, tree, look } = this.#group;
    if (collect) collect(text, font);
    else tree.add(text, { ...look, font });
  }

  word(name: string, value: number | undefined, isOptional: boolean): boolean {
    const outer = this.#outer.at(-1);
    if (name === 'pn' && outer && this.#label) outer.paragraph = { ...outer.paragraph, isCounted: true };
    if (/^(shp)?pict$/.test(name) && !this.#group.inObject && !this.#group.look.deleted)
      this.findings.drawn.add('pictures');
    if (SKIPPED.test(name)) return false;
    if (this.#listTable(name, value) || this.#formula(name, value)) return true;
    const isKnown =
      this.#format(name, value) ||
      this.#structure(name, value ?? 0) ||
      this.#field(name, value) ||
      this.#destination(name);
    return isKnown || !isOptional || TRANSPARENT.test(name);
  }

  font(name: string | undefined): void {
    if (this.#group.inListTable && this.#lists.level) this.#lists.level.font = name;
  }

  #listTable(name: string, value: number | undefined): boolean {
    const group = this.#group;
    if (!(group.inListTable ||= name === 'listtable' || name === 'listoverridetable')) return false;
    this.#lists.word(name, value);
    const { level } = this.#lists;
    if (name === 'leveltext' && level) group.collect = (text) => (level.pattern += text);
    else if (name.startsWith('list')) group.collect = () => {};
    return true;
  }

  /** A formula has a group for each element that it has in DOCX, under the same name after an "m". */
  #formula(name: string, value: number | undefined): boolean {
    const group = this.#group;
    if (name !== 'moMath' && !(group.formula && name.startsWith('m') && value === undefined)) return false;
    // Such a word may also be a setting of the run that it stands in.
    if (group.formula?.name === 'r') return true;
    const node = element(name.slice(1));
    if (group.formula) group.formula.children.push(node);
    else group.tree.add(node, group.look);
    this.#formulas += 1;
    group.formula = node;
    group.collect = (text) => {
      if (MATH_SETTING.test(node.name)) node.attributes.val = node.attributes.val + text;
      else node.children.push(element('t', {}, [text]));
    };
    if (MATH_SETTING.test(node.name)) node.attributes.val = '';
    return true;
  }

  #format(name: string, value: number | undefined): boolean {
    const group = this.#group;
    if (TOGGLES.has(name)) group.look = { ...group.look, [TOGGLES.get(name)!]: value !== 0 };
    else if (PARAGRAPH_VALUES.has(name)) group.paragraph = { ...group.paragraph, [PARAGRAPH_VALUES.get(name)!]: value };
    else if (name === 'plain') group.look = {};
    else if (name === 'pard') group.paragraph = {};
    else if (name === 'intbl') group.paragraph = { ...group.paragraph, depth: group.paragraph.depth || 1 };
    else if (name === 'super' || name === 'up') group.look = { ...group.look, shift: value === 0 ? undefined : 'sup' };
    else if (name === 'sub' || name === 'dn') group.look = { ...group.look, shift: value === 0 ? undefined : 'sub' };
    else if (name === 'nosupersub') group.look = { ...group.look, shift: undefined };
    else return false;
    return true;
  }

  #structure(name: string, value: number): boolean {
    const { tree, look, paragraph, collect } = this.#group;
    if (collect) return false;
    const depth = name.startsWith('nest') ? Math.max(paragraph.depth ?? 0, 2) : 1;
    if (name === 'tab' || name === 'line') tree.add(element(name === 'tab' ? 'tab' : 'br'), look);
    else if (name === 'par' || name === 'sect' || name === 'page') this.#endParagraph(paragraph.depth ?? 0);
    else if (name === 'cell' || name === 'nestcell') {
      this.#endParagraph(depth);
      tree.endCell(depth);
    } else if (name === 'row' || name === 'nestrow') tree.endRow(depth, this.#row);
    else if (name === 'trowd') this.#row = { lefts: [], covered: [], edge: 0 };
    else if (name === 'trleft') this.#row.edge = value;
    else if (name === 'clvmrg') this.#row.covered[this.#row.lefts.length] = true;
    else if (name === 'cellx') {
      this.#row.lefts.push(this.#row.edge);
      this.#row.edge = value;
    } else return false;
    return true;
  }

  #endParagraph(depth: number): void {
    const { tree, look, paragraph } = this.#group;
    tree.endParagraph(depth, [
      option('pStyle', paragraph.style),
      option('outlineLvl', paragraph.outline),
      this.#lists.item(paragraph, this.#label),
      look.deleted && element('rPr', {}, [element('del')]),
    ]);
    this.#label = undefined;
  }

  #field(name: string, value: number | undefined): boolean {
    const group = this.#group;
    const { tree, field } = group;
    if (name === 'field') {
      const own = (group.field = { mark: fieldMark('begin'), values: new Map(), entries: [] });
      tree.add(own.mark);
      group.onClose = () => {
        own.mark.children.push(formData(own));
        tree.add(fieldMark('end'), group.look);
      };
    } else if (!field) return false;
    else if (name === 'fldinst') group.collect = (text) => tree.add(element('instrText', {}, [text]));
    else if (name === 'fldrslt') tree.add(fieldMark('separate'));
    else if (/^ff(type|res|defres)$/.test(name)) field.values.set(name, value ?? 0);
    else if (name === 'ffl') {
      const index = field.entries.push('') - 1;
      group.collect = (text) => (field.entries[index] += text);
    } else return false;
    return true;
  }

  #destination(name: string): boolean {
    const group = this.#group;
    const margin = /^(header|footer)[lrf]?$/.exec(name)?.[1];
    if (margin || STORIES.has(name)) {
      const [host, hostLook, label, tree] = [group.tree, group.look, this.#label, new WordTree()];
      Object.assign(group, { tree, look: {}, paragraph: {}, collect: undefined });
      this.#label = undefined;
      group.onClose = () => {
        this.#label = label;
        if (margin) this.#repeated.push(tree.finish(margin));
        else
          host.add(
            { ...tree.finish(STORIES.get(name)!), attributes: { author: this.#author } },
            { deleted: hostLook.deleted },
          );
      };
    } else if (name === 'listtext' || name === 'pntext') {
      this.#label = undefined;
      group.collect = (text, font) => {
        if (text.trim()) this.#label = { text: (this.#label?.text ?? '') + text, font };
      };
    } else if (name === 'stylesheet') {
      group.collect = (text) => {
        const { style = 0, outline } = this.#group.paragraph;
        this.#styles.set(style, { name: (this.#styles.get(style)?.name ?? '') + text.replace(/;.*/, ''), outline });
      };
    } else if (name === 'nesttableprops') {
      const outerRow = this.#row;
      group.onClose = () => (this.#row = outerRow);
    } else if (name === 'mmath') {
      // Some programs store only a picture of the formula.
      const before = this.#formulas;
      group.inObject = true;
      group.onClose = () => (this.findings.embedded += Number(this.#formulas === before));
    } else if (name === 'atnauthor') {
      this.#author = '';
      group.collect = (text) => (this.#author += text);
    } else if (name === 'sp') {
      let property = '';
      group.collect = (text) => (property += text);
      group.onClose = () => {
        const type = Number(/^shapeType(\d+)/.exec(property)?.[1]);
        if (isTellingType(type) || /^line(Start|End)Arrowhead[1-9]/.test(property)) this.findings.drawn.add('drawings');
      };
    } else if (name === 'upr') group.collect = () => {};
    else if (name === 'ud') group.collect = this.#outer.at(-2)?.collect;
    else if (name === 'object') {
      this.findings.embedded += 1;
      group.inObject = true;
    } else return false;
    return true;
  }
}

function formData({ values, entries }: NonNullable<Group['field']>): XmlElement {
  const result = values.get('ffres') ?? 25;
  const state = option('default', result === 25 ? (values.get('ffdefres') ?? 0) : result);
  const kind = ['textInput', 'checkBox', 'ddList'][values.get('fftype') ?? 0] ?? 'textInput';
  return element('ffData', {}, [element(kind, {}, [state, ...entries.map((entry) => option('listEntry', entry))])]);
}
