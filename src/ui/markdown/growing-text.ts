import { Directive, directive, type ChildPart } from 'lit/directive.js';
import { isSlowToLayOut, longText } from '../long-text.js';

/** A browser needs minutes for one letter with thousands of accents. A dotted circle takes each further lot. */
const PILE_OF_MARKS = /[\p{M}\p{Cf}\p{Emoji_Modifier}]{30}(?=[\p{M}\p{Cf}\p{Emoji_Modifier}])/gu;
export const withoutPiles = (text: string): string => text.replace(PILE_OF_MARKS, '$&\u25cc');

/** Changes only the end of its text node. Lit would replace all of the text, which ends a selection in it. */
class GrowingText extends Directive {
  #node: Text | undefined;

  render(text: string): unknown {
    return text;
  }

  override update(_: ChildPart, [given]: [string]): Text {
    const text = withoutPiles(given);
    const node = (this.#node ??= new Text(text));
    const { data } = node;
    if (data === text) return node;
    let kept = 0;
    while (kept < data.length && data[kept] === text[kept]) kept += 1;
    node.replaceData(kept, data.length - kept, text.slice(kept));
    return node;
  }
}

export const growingText = directive(GrowingText);

/** Text of any length, for an element that keeps white space. */
export function exactText(text: string): unknown {
  return isSlowToLayOut(text) ? longText(withoutPiles(text)) : growingText(text);
}
