import type { CSSResultGroup, PropertyDeclaration } from 'lit';
import { baseStyles } from './base.styles.js';
import { unsubscribeFromLanguage, languageOf, translate, type MessageId, type MessageParameters } from './localize.js';
import { PortableElement } from './portable-styles.js';
import { ownRoots, watchInteraction } from './watch-interaction.js';

/** Unlike a native boolean attribute, `"false"` turns it off. Some props are on by default. */
const FLAG = { fromAttribute: (text: string | null): boolean => text !== null && text.toLowerCase() !== 'false' };

/** What all of the library's elements share. */
export class AssistantElement extends PortableElement {
  static override styles: CSSResultGroup = baseStyles;

  /** @internal */
  static override getPropertyOptions(name: PropertyKey): PropertyDeclaration {
    const options = super.getPropertyOptions(name);
    return options.type === Boolean ? { converter: FLAG, ...options } : options;
  }

  #usesLanguage = false;

  override connectedCallback(): void {
    super.connectedCallback();
    ownRoots.add(this.renderRoot);
    watchInteraction(this.getRootNode());
    // Its new place may have another language.
    if (this.#usesLanguage) this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    unsubscribeFromLanguage(this);
  }

  /** @internal */
  protected get locale(): string {
    this.#usesLanguage = true;
    return languageOf(this);
  }

  /** @internal */
  protected localize(id: MessageId, parameters?: MessageParameters): string {
    return translate(id, this.locale, parameters);
  }
}
