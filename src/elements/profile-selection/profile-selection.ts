import { property } from 'lit/decorators.js';
import type { DropdownItem } from '../../common/items.js';
import type { Profile } from '../../common/offer.js';
import type { Word } from '../base/words.js';
import { OfferSelection } from '../dropdown/offer-selection.js';
import { WORDS } from './profile-selection.words.js';

/**
 * The choice of a profile, or of none.
 *
 * @tag assistant-profile-selection
 * @csspart box - The outline with its label.
 * @csspart control - The name of what is chosen.
 * @csspart list - The open list.
 * @csspart filter - The text field above a long list.
 * @csspart option - Each row of the list.
 * @csspart error - The reason why the form cannot be submitted.
 */
export class AssistantProfileSelection extends OfferSelection {
  /** The profiles on offer. With none it shows nothing. JSON as an attribute. */
  @property({ type: Array }) profiles: readonly Profile[] = [];

  #validationMessage = '';

  /** Makes a profile required, and is the message while none is chosen. */
  @property({ attribute: 'validation-message' })
  override get validationMessage(): string {
    return this.#validationMessage;
  }

  override set validationMessage(message: string) {
    this.#validationMessage = message ?? '';
  }

  /** @internal */
  protected get choiceProperties(): readonly string[] {
    return ['profiles'];
  }

  /** @internal */
  protected get defaultLabel(): Word {
    return WORDS.label;
  }

  /** @internal */
  protected get offer(): readonly DropdownItem[] {
    if (!this.profiles?.length) return [];
    const profiles = this.profiles.map(({ id, name }) => ({ value: id, display: name || id }));
    return [{ value: '', display: this.say(WORDS.none) }, ...profiles];
  }

  /** @internal */
  protected override get problem(): string {
    return this.profiles?.length && !this.value ? this.#validationMessage.trim() : '';
  }
}
