import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';

/** A few choices side by side, by key and text. They are native radio buttons, which bring their own keys. */
export function segments<Key extends string>(
  label: string,
  choices: Readonly<Record<Key, string>>,
  chosen: Key | undefined,
  choose: (key: Key) => void,
): TemplateResult {
  const keys = Object.keys(choices) as Key[];
  return html`<div class="segments" role="radiogroup" aria-label=${label}>
    ${keys.map(
      (key) =>
        html`<label class="choice">
          <input type="radio" name=${keys.join()} .checked=${live(key === chosen)} @change=${() => choose(key)} />
          ${choices[key]}
        </label>`,
    )}
  </div>`;
}
