import { Directive, directive, type ChildPart } from 'lit/directive.js';

/** Changes only the end of its text node. Lit would replace all of the text, which ends a selection in it. */
class GrowingText extends Directive {
  #node: Text | undefined;

  render(text: string): unknown {
    return text;
  }

  override update(_: ChildPart, [text]: [string]): Text {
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
