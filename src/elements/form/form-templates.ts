import { html, nothing, type TemplateResult } from 'lit';
import type { Diagnostic } from '../../common/diagnostic.js';
import type { Manifest } from '../../manifest/manifest.js';
import type { Translator } from '../../manifest/translator.js';
import { ErrorOutline, Warning } from '../../ui/generated/glyphs.js';
import { icon } from '../../ui/icon.js';
import type { Localize, MessageId } from '../../ui/localize.js';
import { longText, shortened } from '../../ui/long-text.js';

/** A message that stays in view above the form's buttons. */
export interface Notice {
  readonly message?: MessageId;
  readonly name?: string;
  /** A plugin's messages as it wrote them, or words in the form's language. */
  readonly texts?: readonly string[];
  readonly detail?: string;
  /** Makes it a confirmation, not an error. */
  readonly undo?: () => void;
}

export function textButton(text: string, onClick: () => void, part?: string, disabled = false): TemplateResult {
  return html`<assistant-button
    part=${part ?? nothing}
    variant="Text"
    color="Primary"
    .text=${text}
    .disabled=${disabled}
    @click=${onClick}
  ></assistant-button>`;
}

export function renderHeader(manifest: Manifest, localize: Localize, translator: Translator): TemplateResult {
  const { plugin } = manifest;
  const [title, description] = [translator.text(plugin.title), translator.text(manifest.description)];
  const deprecation = translator.text(plugin.deprecationMessage ?? '').trim();
  return html`<div id="header" part="header">
      ${plugin.iconUrl ? renderIcon(plugin.iconUrl) : nothing}
      ${title.trim() ? html`<h2 id="title" part="title"><bdi>${longText(title)}</bdi></h2>` : nothing}
      ${description.trim() ? html`<p id="description" part="description"><bdi>${longText(description.trim())}</bdi></p>` : nothing}
    </div>
    ${
      deprecation
        ? html`<div id="deprecation" class="banner" part="deprecation">
            ${icon(Warning)}
            <p><strong>${localize('form.deprecated')}</strong> <bdi>${shortened(deprecation)}</bdi></p>
          </div>`
        : nothing
    }`;
}

/** As an image, so that no script in it runs. */
function renderIcon(url: string): TemplateResult {
  const show = ({ target, type }: Event): void => void ((target as HTMLElement).hidden = type === 'error');
  return html`<img id="icon" part="icon" alt="" src=${url} @error=${show} @load=${show} />`;
}

export function renderLoading(localize: Localize): TemplateResult {
  return html`<div id="loading" part="loading" role="status">
    <slot name="loading"><span id="spinner"></span>${localize('form.loading')}</slot>
  </div>`;
}

export function renderError(
  error: Diagnostic,
  hasEntries: boolean,
  retry: () => void,
  localize: Localize,
): TemplateResult {
  const { file, line, message } = error;
  const place = file && line ? localize('form.place', { file, line: String(line) }) : file;
  return html`<div class="banner failure" part="error">
    ${icon(ErrorOutline)}
    <div role="alert">
      <p><strong>${localize(error.code === 'not-approved' ? 'form.notApproved' : 'form.loadFailed')}</strong></p>
      <p><span lang="en" dir="ltr">${shortened(message)}</span></p>
      ${place ? html`<p class="detail">${place}</p>` : nothing}
      ${hasEntries ? html`<p>${localize('form.entriesKept')}</p>` : nothing}
    </div>
    ${textButton(localize('form.retry'), retry)}
  </div>`;
}

export function renderNotice(
  { message, name = '', texts = [], detail, undo }: Notice,
  dismiss: () => void,
  localize: Localize,
  translator: Translator,
): TemplateResult {
  const text = texts.map(translator.text).join('\n');
  return html`<div id="notice" class="banner ${undo ? '' : 'failure'}" part="notice">
    ${undo ? nothing : icon(ErrorOutline)}
    <div role="alert">
      ${message ? html`<p>${localize(message, { name: shortened(translator.text(name)) })}</p>` : nothing}
      ${text ? html`<p class="lines"><bdi>${shortened(text)}</bdi></p>` : nothing}
      ${detail ? html`<p class="detail"><span lang="en" dir="ltr">${shortened(detail)}</span></p>` : nothing}
    </div>
    ${undo ? textButton(localize('form.undo'), undo) : textButton(localize('form.dismiss'), dismiss)}
  </div>`;
}
