import '@material/web/select/outlined-select.js';
import '@material/web/select/select-option.js';
import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { providerLabel } from '../../common/choices.js';
import type { Localize } from '../../ui/localize.js';
import { closeMaterialOnEscape } from '../../ui/pop-up/escape.js';
import type { ProviderChoice } from './provider-choice.js';

export function renderModelSelect(choice: ProviderChoice, localize: Localize): unknown {
  const { offered, chosen } = choice;
  const labels = offered.map((provider) => providerLabel(provider, offered));
  const options = offered.map(
    ({ id }, index) =>
      html`<afmd-select-option .value=${id} .selected=${id === chosen?.id}>
        <span slot="headline">${labels[index]}</span>
      </afmd-select-option>`,
  );
  // Material's select does not notice that an option's text has changed.
  return keyed(
    labels.join('\n'),
    html`<afmd-outlined-select
      part="model"
      clamp-menu-width
      .label=${localize('answer.model')}
      .value=${chosen?.id ?? ''}
      @opening=${closeMaterialOnEscape}
      @change=${({ target }: Event) => choice.choose((target as HTMLSelectElement).value)}
      >${options}</afmd-outlined-select
    >`,
  );
}
