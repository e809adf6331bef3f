import { LitElement, type CSSResultGroup, type PropertyDeclaration } from 'lit';
import { baseStyles } from './base.styles.js';
import { forgetSpeaker, languageOf, translate, type Word, type WordParameters } from './words.js';

/** Unlike a native boolean attribute, `"false"` turns it off. Some props are on by default. */
const FLAG = { fromAttribute: (text: string | null): boolean => text !== null && text.toLowerCase() !== 'false' };

/** What all of the library's elements share. */
export class AssistantElement extends LitElement {
  static override styles: CSSResultGroup = baseStyles;

  /** @internal */
  static override getPropertyOptions(name: PropertyKey): PropertyDeclaration {
    const options = super.getPropertyOptions(name);
    return options.type === Boolean ? { converter: FLAG, ...options } : options;
  }

  #hasSpoken = false;

  override connectedCallback(): void {
    super.connectedCallback();
    // Its new place may have another language.
    if (this.#hasSpoken) this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    forgetSpeaker(this);
  }

  /** @internal */
  protected get locale(): string {
    this.#hasSpoken = true;
    return languageOf(this);
  }

  /** @internal */
  protected say(word: Word, parameters?: WordParameters): string {
    return translate(word, this.locale, parameters);
  }
}
