import ts from 'typescript';
import { edited } from './edits.mjs';

const ELEMENTS = /[\\/]src[\\/](?:elements|ui)[\\/](?!.*[\\/]generated[\\/]).*\.ts(\?|$)/;
/** Stands for a `${…}` while the text around it is minified. */
const HOLE = '\uE000';
const QUOTED_OR_COMMENT = /('[^'\n]*'|"[^"\n]*")|\/\*[^]*?\*\//g;
const QUOTED_OR_SPACE = /('[^'\n]*'|"[^"\n]*")|(?<=[{};,:(>])\s+|\s+(?=[{};,)>])|(\s+)/g;

/** No space shows beside these tags, and each would be one more node in every field. */
const BESIDE_BLOCK = /\s*(<\/?div\b[^>]*>)\s*/g;

const MINIFIERS = {
  css: (text) =>
    text
      .replace(QUOTED_OR_COMMENT, (comment, quoted) => quoted ?? (comment.includes(HOLE) ? comment : ''))
      .replace(QUOTED_OR_SPACE, (_, quoted, needed) => quoted ?? (needed ? ' ' : ''))
      .trim(),
  // A space may show between two inline elements, so one stays.
  html: (text) => text.replace(/[ \t]*\r?\n\s*/g, ' ').replace(BESIDE_BLOCK, '$1'),
};

/** The ranges of a template's own text, without its backticks and its `${…}`. */
function textRanges(template, file) {
  const parts = template.head ? [template.head, ...template.templateSpans.map(({ literal }) => literal)] : [template];
  return parts.map((part) => [part.getStart(file) + 1, part.end - (part === parts.at(-1) ? 1 : 2)]);
}

function minified(code) {
  const file = ts.createSourceFile('element.ts', code, ts.ScriptTarget.Latest);
  const edits = [];
  const visit = (node) => {
    if (ts.isTaggedTemplateExpression(node) && Object.hasOwn(MINIFIERS, node.tag.text ?? '')) {
      const ranges = textRanges(node.template, file);
      const texts = MINIFIERS[node.tag.text](ranges.map((range) => code.slice(...range)).join(HOLE)).split(HOLE);
      edits.push(...ranges.map(([start, end], index) => ({ start, end, text: texts[index] })));
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return edited(code, edits);
}

export const minifyTemplates = (code) => minified(code).code;

/** A Rollup and Vite plugin that takes comments and indentation out of the elements' `css` and `html` templates. */
export function leanTemplates() {
  return {
    name: 'lean-templates',
    transform: (code, id) => (ELEMENTS.test(id) && /\b(css|html) ?`/.test(code) ? minified(code) : null),
  };
}
