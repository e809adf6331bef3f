import { html, nothing, type TemplateResult } from 'lit';
import { chosenProfile } from '../../form/choices.js';
import type { Session } from '../../form/session.js';
import type { Localize } from '../../ui/localize.js';
import type { FormController } from './form-controller.js';
import { renderHeader, renderNotice, textButton } from './form-templates.js';
import type { AssistantForm } from './form.js';

/** The form of a plugin that has loaded. */
export function renderReady(
  form: AssistantForm,
  controller: FormController,
  session: Session,
  localize: Localize,
): TemplateResult {
  const { manifest } = session;
  const { notice } = controller;
  // The notice's button is about to go, and the focus must not go with it.
  const closing = (action: () => void) => (): void => {
    form.renderRoot.querySelector<HTMLElement>('[part=submit]')?.focus({ preventScroll: true });
    action();
  };
  const dismiss = closing(() => controller.showNotice(undefined));
  return html`<div
    id="card"
    part="card"
    role="form"
    aria-label=${manifest.plugin.title || nothing}
    aria-busy=${form.status === 'loading' ? 'true' : nothing}
    @keydown=${(event: KeyboardEvent) => onKeyDown(form, event)}
  >
    ${renderHeader(manifest, localize)}
    <div id="stage" part="components">${controller.view?.container}</div>
    ${notice ? renderNotice({ ...notice, undo: notice.undo && closing(notice.undo) }, dismiss, localize) : nothing}
    <div id="actions" part="actions">
      <assistant-button
        part="submit"
        color="Primary"
        size="Large"
        .text=${manifest.submitText.trim() || localize('form.submit')}
        .busy=${controller.submitter.running !== undefined}
        @click=${() => form.submit()}
      ></assistant-button>
      ${textButton(localize('form.reset'), () => controller.reset({ offersUndo: true }), 'reset')}
      <slot name="actions"></slot>
      ${renderProfiles(controller, session)}
    </div>
  </div>`;
}

function renderProfiles(controller: FormController, { offer, state }: Session): TemplateResult | typeof nothing {
  if (!offer.profiles?.length || state.nodes.some((node) => node.definition.selects === 'profile')) return nothing;
  const select = ({ target }: Event): void => controller.select('profile', (target as HTMLInputElement).value);
  return html`<assistant-profile-selection
    id="profile"
    part="component profile-selection"
    .profiles=${offer.profiles}
    .value=${chosenProfile(offer)?.id ?? ''}
    @change=${select}
  ></assistant-profile-selection>`;
}

function onKeyDown(form: AssistantForm, event: KeyboardEvent): void {
  // Safari ends a composition before the key that ends it, and marks that key with the code 229.
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || event.isComposing || event.keyCode === 229) return;
  event.preventDefault();
  if (!event.repeat) void form.submit();
}
