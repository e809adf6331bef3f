// Until the script comes, a text control takes typing, and every other control plainly cannot be used.

const TEXT_CONTROL = /<(?:textarea|input(?![^>]*\stype="(?!search)))\b(?![^>]*\splaceholder=)/g;
const OTHER_CONTROL = /<(?:button|input(?=[^>]*\stype="(?!search)))\b(?![^>]*\sdisabled[\s>/])/g;
const CUSTOM_CONTROL = /\srole="(?:combobox|radio)"(?![^>]*\saria-disabled=)/g;
const TEXTAREA = /(<textarea[^>]*?)\sdata-value="([^"]*)"([^>]*>)/g;

/** Takes the markup of one shadow root. Lit has escaped each `<`, `>` and `"` that is text, so only tags match. */
export function waitingControls(markup: string): string {
  return (
    markup
      // The parser drops a textarea's first line end.
      .replace(TEXTAREA, '$1$3\n$2')
      // A placeholder lets CSS tell whether there is text.
      .replace(TEXT_CONTROL, '$& placeholder=" "')
      .replace(OTHER_CONTROL, '$& disabled')
      .replace(CUSTOM_CONTROL, '$& aria-disabled="true"')
  );
}

const HAS_FOCUS = ':has(>.content :is(input,textarea):focus)';
const IN_USE = ':has(>.content :is(input,textarea):is(:focus,:not(:placeholder-shown)))';
const BOX_STATES: Readonly<Record<string, string>> = {
  '.focused': `:is(.focused,.box:where(${HAS_FOCUS}))`,
  '.lifted': `:is(.lifted,.resting:where(${IN_USE}))`,
  '.resting': `.resting:where(:not(${IN_USE}))`,
};

const DIMMED =
  '.box:not(.disabled):has([role=combobox],afmd-radio,afmd-checkbox,afmd-slider)>:is(.side,.content){cursor:progress}' +
  '.box:not(.disabled):has([role=combobox])>.side,afmd-radio,afmd-checkbox,afmd-slider,:host(:not([disabled])) button{opacity:.38}';

/** Takes an element's styles. A field's box follows the focus and the text by selectors, in place of its classes. */
export function waitingStyles(css: string): string {
  const waiting = css.replace(/\.(focused|lifted|resting)\b/g, (name) => BOX_STATES[name]!);
  return waiting === css ? css : waiting + DIMMED;
}
