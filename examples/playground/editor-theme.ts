import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { color, type ColorRole } from '../../src/ui/theme.js';

const tone = (role: ColorRole): string => color(role).cssText;
const tint = (role: ColorRole, percent: number): string => `color-mix(in srgb, ${tone(role)} ${percent}%, transparent)`;
const dot = (role: ColorRole) => ({ content: 'normal', background: tone(role) });
const wave = (role: ColorRole) => ({
  backgroundImage: 'none',
  textDecoration: `underline wavy ${tone(role)}`,
  textUnderlineOffset: '3px',
});

/** The form's own colours, so that the editor follows the colour scheme as the form does. */
export const editorTheme = [
  EditorView.theme({
    '&': { height: '100%', fontSize: '0.8125rem', background: tone('surface'), color: tone('on-surface') },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': {
      fontFamily: 'ui-monospace, "Cascadia Mono", Consolas, "Liberation Mono", monospace',
      lineHeight: '1.6',
    },
    '.cm-content': { paddingBlock: '12px', caretColor: tone('on-surface') },
    '.cm-gutters': { border: 'none', background: tone('surface'), color: tone('on-surface-variant') },
    '.cm-activeLine, .cm-activeLineGutter': { background: 'none' },
    '&.cm-focused .cm-activeLine, &.cm-focused .cm-activeLineGutter': { background: tint('primary', 6) },
    '&.cm-focused .cm-matchingBracket': { background: tint('primary', 22) },
    '.cm-lintRange-error': wave('error'),
    '.cm-lintRange-warning': wave('warning'),
    '.cm-lintRange-info': wave('info'),
    '.cm-lint-marker': { width: '8px', height: '8px', margin: '4px 0 0 5px', borderRadius: '50%' },
    '.cm-lint-marker-error': dot('error'),
    '.cm-lint-marker-warning': dot('warning'),
    '.cm-lint-marker-info': dot('info'),
    '.cm-tooltip': {
      maxWidth: 'min(32rem, 90vw)',
      overflow: 'hidden',
      border: `1px solid ${tone('outline-variant')}`,
      borderRadius: '8px',
      background: tone('surface-container-low'),
      color: tone('on-surface'),
      boxShadow: '0 4px 12px rgb(0 0 0 / 0.18)',
    },
    '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '3px 10px' },
    '.cm-tooltip-autocomplete ul li[aria-selected]': { background: tone('primary'), color: tone('on-primary') },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.keyword, color: tone('secondary') },
      { tag: tags.string, color: tone('tertiary') },
      { tag: tags.number, color: tone('warning') },
      { tag: tags.comment, color: tone('on-surface-variant'), fontStyle: 'italic' },
    ]),
  ),
];
