import { noChange, nothing } from 'lit';
import { Directive, directive, type AttributePart } from 'lit/directive.js';

type Styles = Readonly<Record<string, string | number | null | undefined>>;

const declarationsOf = (styles: Styles): [name: string, value: string][] =>
  Object.entries(styles)
    .filter(([, value]) => value !== null && value !== undefined)
    .map(([key, value]) => [key.startsWith('--') ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase(), String(value)]);

class StyleMap extends Directive {
  private applied: [name: string, value: string][] = [];

  /** Only a server calls this. */
  render(styles: Styles): unknown {
    const { style } = document.createElement('div');
    for (const declaration of declarationsOf(styles)) style.setProperty(...declaration);
    return style.cssText || nothing;
  }

  override update({ element: { style } }: AttributePart, [styles]: [Styles]): unknown {
    for (const [name] of this.applied) style.removeProperty(name);
    this.applied = declarationsOf(styles);
    for (const declaration of this.applied) style.setProperty(...declaration);
    return noChange;
  }
}

/** Like Lit's `styleMap`, whose first render writes a `style` attribute, which `style-src 'self'` forbids. */
export const styleMap = directive(StyleMap);
