import { html, nothing, type TemplateResult } from 'lit';
import { chosenProfile } from '../../form/choices.js';
import type { FormModel } from '../../form/form-model.js';
import type { FormNode } from '../../form/form-node.js';
import type { Translator } from '../../manifest/translator.js';
import type { Localize } from '../../ui/localize.js';
import { renderHeader, renderNotice, textButton } from './form-templates.js';
import { loadTypes } from './load-types.js';
import type { NoticeController } from './notice-controller.js';

export interface ReadyForm {
  readonly model: FormModel;
  readonly notices: NoticeController;
  /** What an organisation's policy has to say before a submit. */
  readonly policy: unknown;
  /** The progress or the result of a search in long documents. */
  readonly search?: unknown;
  /** How many fields a blocked submit has marked. */
  readonly errorCount: number;
  readonly root: ParentNode;
  readonly components: Element;
  readonly localize: Localize;
  readonly translator: Translator;
  submit(): void;
}

/** The form of a plugin that has loaded. */
export function renderReady({
  model,
  notices,
  policy,
  search,
  errorCount,
  root,
  components,
  localize,
  translator,
  submit,
}: ReadyForm): TemplateResult {
  const manifest = model.manifest!;
  const { isDisabled } = model.actions;
  const notice = isDisabled && notices.notice?.undo ? undefined : notices.notice;
  const reset = (): void => {
    if (isDisabled) return;
    const undo = model.actions.reset();
    if (undo) notices.show({ message: 'form.cleared', undo });
  };
  const { previous, next } = model.state!.steps ?? {};
  const goOn = next ? () => void model.actions.nextStep() : submit;
  // The first click of a double click has often been answered before the second comes.
  const onGoOnClick = ({ detail: clickCount }: MouseEvent): void => void (clickCount > 1 || goOn());
  // The notice's button is about to go, and the focus must not go with it.
  const closing = (action: () => void) => (): void => {
    root.querySelector<HTMLElement>('[part=submit], [part=next]')?.focus({ preventScroll: true });
    action();
  };
  const dismiss = closing(() => notices.show(undefined));
  return html`<div
    id="card"
    part="card"
    role="form"
    aria-label=${translator.text(manifest.plugin.title) || nothing}
    aria-busy=${model.status === 'loading' ? 'true' : nothing}
    @keydown=${(event: KeyboardEvent) => onKeyDown(event, goOn)}
  >
    ${renderHeader(manifest, localize, translator)}
    <div id="stage" part="components">${components}</div>
    ${policy}
    ${notice ? renderNotice({ ...notice, undo: notice.undo && closing(notice.undo) }, dismiss, localize, translator) : nothing}
    <span class="visually-hidden" aria-live="polite"
      >${errorCount ? localize('form.faults', { count: errorCount }) : ''}</span
    >
    <div id="actions" part="actions">
      ${previous ? renderBack(model, previous, localize) : nothing}
      <assistant-button
        part=${next ? 'next' : 'submit'}
        color="Primary"
        size="Large"
        .text=${next ? localize('steps.next') : translator.text(manifest.submitText).trim() || localize('form.submit')}
        .disabled=${isDisabled}
        .busy=${model.actions.isSubmitting}
        @click=${onGoOnClick}
      ></assistant-button>
      ${textButton(localize('form.reset'), reset, 'reset', isDisabled)}
      <slot name="actions"></slot>
      ${renderProfiles(model)}
    </div>
    ${search}
  </div>`;
}

function renderBack({ actions }: FormModel, previous: FormNode, localize: Localize): TemplateResult {
  return html`<assistant-button
    part="back"
    variant="Outlined"
    color="Primary"
    size="Large"
    .text=${localize('steps.back')}
    .disabled=${actions.isDisabled}
    @click=${({ detail: clickCount }: MouseEvent) => clickCount > 1 || actions.goToStep(previous)}
  ></assistant-button>`;
}

function renderProfiles(model: FormModel): TemplateResult | typeof nothing {
  const { choices, state } = model;
  if (!choices.profiles?.length || state!.nodes.some((node) => node.definition.selects === 'profile')) return nothing;
  void model.work.track('render', loadTypes(['PROFILE_SELECTION']));
  const select = ({ target }: Event): void => model.actions.select('profile', (target as HTMLInputElement).value);
  return html`<assistant-profile-selection
    id="profile"
    part="component profile-selection"
    .disabled=${model.actions.isDisabled}
    .profiles=${choices.profiles}
    .value=${chosenProfile(choices)?.id ?? ''}
    @change=${select}
  ></assistant-profile-selection>`;
}

function onKeyDown(event: KeyboardEvent, submit: () => void): void {
  // Safari ends a composition before the key that ends it, and marks that key with the code 229.
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || event.isComposing || event.keyCode === 229) return;
  event.preventDefault();
  if (!event.repeat) submit();
}
