import { Decoration, Direction, EditorView, MatchDecorator, ViewPlugin } from '@codemirror/view';

const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}]/u;
const isolate = Decoration.mark({ attributes: { dir: 'rtl' }, bidiIsolate: Direction.RTL });

const texts = new MatchDecorator({
  regexp: /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g,
  decorate: (add, from, to, [text]) => RIGHT_TO_LEFT.test(text) && add(from + 1, to - 1, isolate),
});

/** Keeps Arabic or Hebrew in quotes from swapping places with the code around it. */
export const isolatedTexts = ViewPlugin.define(
  (view) => ({
    isolates: texts.createDeco(view),
    update(update) {
      this.isolates = texts.updateDeco(update, this.isolates);
    },
  }),
  {
    provide(plugin) {
      const isolatesOf = (view: EditorView) => view.plugin(plugin)?.isolates ?? Decoration.none;
      return [EditorView.outerDecorations.of(isolatesOf), EditorView.bidiIsolatedRanges.of(isolatesOf)];
    },
  },
);
