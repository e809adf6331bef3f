import { property } from 'lit/decorators.js';
import type { DropdownItem } from '../../common/items.js';
import type { Profile } from '../../common/choices.js';
import type { MessageId } from '../../ui/localize.js';
import { HostChoiceField } from '../../ui/listbox/host-choice-field.js';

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
export class AssistantProfileSelection extends HostChoiceField {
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
  protected get defaultLabel(): MessageId {
    return 'profile.label';
  }

  /** @internal */
  protected get items(): readonly DropdownItem[] {
    if (!this.profiles?.length) return [];
    const profiles = this.profiles.map(({ id, name }) => ({ value: id, display: name || id }));
    return [{ value: '', display: this.localize('profile.none') }, ...profiles];
  }

  /** @internal */
  protected override get validationError(): string {
    return this.profiles?.length && !this.value ? this.#validationMessage.trim() : '';
  }
}
