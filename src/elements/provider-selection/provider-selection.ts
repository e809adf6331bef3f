import { property } from 'lit/decorators.js';
import type { DropdownItem } from '../../common/items.js';
import { providerLabel, type Provider } from '../../common/choices.js';
import type { MessageId } from '../../ui/localize.js';
import { HostChoiceField } from '../../ui/listbox/host-choice-field.js';

/**
 * The choice of a language model. It is invalid until one is chosen; a single one is chosen by itself.
 *
 * @tag assistant-provider-selection
 * @csspart box - The outline with its label.
 * @csspart control - The name of what is chosen.
 * @csspart list - The open list.
 * @csspart filter - The text field above a long list.
 * @csspart option - Each row of the list.
 * @csspart error - The reason why the form cannot be submitted.
 */
export class AssistantProviderSelection extends HostChoiceField {
  /** The providers on offer. With none it shows nothing. JSON as an attribute. */
  @property({ type: Array }) providers: readonly Provider[] = [];

  /** @internal */
  protected get choiceProperties(): readonly string[] {
    return ['providers'];
  }

  /** @internal */
  protected get defaultLabel(): MessageId {
    return 'provider.label';
  }

  /** @internal */
  protected get items(): readonly DropdownItem[] {
    const providers = this.providers ?? [];
    return providers.map((provider) => ({ value: provider.id, display: providerLabel(provider, providers) }));
  }

  /** @internal */
  protected override get validationError(): string {
    return this.providers?.length && !this.value ? this.localize('provider.missing') : '';
  }
}
