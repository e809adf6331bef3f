import '@material/web/button/text-button.js';
import { html, type TemplateResult } from 'lit';
import type { PromptResult } from '../../form/assembly.js';
import { copyText } from '../../ui/copy-text.js';
import type { MessageId } from '../../ui/localize.js';
import { longText } from '../../ui/long-text.js';
import type { PortalView } from './portal-view.js';

/** Shows a prompt to be copied, where there is no model to ask. */
export class PromptPanel {
  readonly #portal: PortalView;
  readonly #text: string;
  #outcome: MessageId | undefined;

  constructor(portal: PortalView, { messages, attachments }: PromptResult) {
    this.#portal = portal;
    const texts = messages.flatMap(({ content }) =>
      typeof content === 'string' ? content : content.flatMap((part) => (part.type === 'text' ? part.text : [])),
    );
    // A text cannot hold an image, so the user must know to attach it again.
    const images = attachments.flatMap(({ kind, name }) =>
      kind === 'image' ? `[${portal.localize('answer.image', { name })}]` : [],
    );
    this.#text = [...texts, ...images].filter(Boolean).join('\n\n');
    portal.update();
    void portal.element.updateComplete.then(() =>
      portal.element.shadowRoot!.querySelector<HTMLElement>('.workspace:not([hidden]) .prompt')?.focus(),
    );
  }

  render(): TemplateResult {
    const { localize } = this.#portal;
    const copy = async (): Promise<void> => {
      this.#outcome = (await copyText(this.#text)) ? 'answer.copied' : 'answer.notCopied';
      this.#portal.update();
    };
    return html`<section class="prompt" part="prompt" tabindex="-1" aria-label=${localize('portal.prompt')}>
      <h2 class="heading">${localize('portal.prompt')}</h2>
      <p>${localize('portal.promptHint')}</p>
      <div class="prompt-text" dir="auto" tabindex="0">${longText(this.#text)}</div>
      <afmd-text-button @click=${copy}>${localize('answer.copy')}</afmd-text-button>
      <span role="status">${this.#outcome && localize(this.#outcome)}</span>
    </section>`;
  }
}
