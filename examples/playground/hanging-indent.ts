import { Decoration, EditorView } from '@codemirror/view';

const MAX_INDENT = 24;

/** Wraps long lines, and starts each further row right of its line's own indent, so that the nesting stays visible. */
export const hangingIndent = [
  EditorView.lineWrapping,
  EditorView.decorations.compute(['doc'], ({ doc }) => {
    const lines = Array.from({ length: doc.lines }, (_, index) => {
      const { from, text } = doc.line(index + 1);
      const indent = Math.min(text.search(/[^ ]|$/), MAX_INDENT) + 2;
      const style = `padding-left: ${indent + 1}ch; text-indent: -${indent}ch`;
      return Decoration.line({ attributes: { style } }).range(from);
    });
    return Decoration.set(lines);
  }),
];
