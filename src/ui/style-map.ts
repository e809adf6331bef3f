import { noChange } from 'lit';
import { Directive, directive, type AttributePart } from 'lit/directive.js';

type Styles = Readonly<Record<string, string | number | null | undefined>>;

class StyleMap extends Directive {
  private applied: string[] = [];

  render(styles: Styles): unknown {
    void styles;
    return noChange;
  }

  override update({ element: { style } }: AttributePart, [styles]: [Styles]): unknown {
    for (const name of this.applied) style.removeProperty(name);
    this.applied = [];
    for (const [key, value] of Object.entries(styles)) {
      if (value === null || value === undefined) continue;
      const name = key.startsWith('--') ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase();
      style.setProperty(name, String(value));
      this.applied.push(name);
    }
    return noChange;
  }
}

/** Like Lit's `styleMap`, whose first render writes a `style` attribute, which `style-src 'self'` forbids. */
export const styleMap = directive(StyleMap);
