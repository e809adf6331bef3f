import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Diagnostic } from '../../common/diagnostic.js';
import { LIMITS } from '../../common/limits.js';
import { dataUrl } from '../../form/plugin-assets.js';
import type { Manifest } from '../../manifest/manifest.js';
import { ErrorOutline, Warning } from '../base/generated/glyphs.js';
import { icon } from '../base/icon.js';
import type { Word, WordParameters } from '../base/words.js';
import { WORDS } from './form.words.js';

export type Say = (word: Word, parameters?: WordParameters) => string;

/** A message that stays in view above the form's buttons. */
export interface Notice {
  readonly word: Word;
  readonly name?: string;
  readonly detail?: string;
  /** Makes it a confirmation, not an error. */
  readonly undo?: () => void;
}

const MAX_MESSAGE_LENGTH = 2000;

const shortened = (text: string): string =>
  text.length > MAX_MESSAGE_LENGTH ? `${text.slice(0, MAX_MESSAGE_LENGTH).toWellFormed()}…` : text;

export function textButton(text: string, onClick: () => void, part?: string): TemplateResult {
  return html`<assistant-button
    part=${part ?? nothing}
    variant="Text"
    color="Primary"
    .text=${text}
    @click=${onClick}
  ></assistant-button>`;
}

export function renderHeader({ plugin, description }: Manifest, say: Say): TemplateResult {
  const deprecation = plugin.deprecationMessage?.trim();
  return html`<div id="header" part="header">
      ${guard([plugin.iconSvg], () => renderIcon(plugin.iconSvg))}
      ${plugin.title.trim() ? html`<h2 id="title" part="title"><bdi>${plugin.title}</bdi></h2>` : nothing}
      ${description.trim() ? html`<p id="description" part="description"><bdi>${description.trim()}</bdi></p>` : nothing}
    </div>
    ${
      deprecation
        ? html`<div id="deprecation" class="banner" part="deprecation">
            ${icon(Warning)}
            <p><strong>${say(WORDS.deprecated)}</strong> ${shortened(deprecation)}</p>
          </div>`
        : nothing
    }`;
}

/** As an image, so that no script in it runs. An image needs the namespace, which inline markup may leave out. */
function renderIcon(svg = ''): TemplateResult | typeof nothing {
  if (!/<svg/i.test(svg) || svg.length > LIMITS.luaFileBytes) return nothing;
  const markup = /\sxmlns\s*=/.test(svg) ? svg : svg.replace(/<svg/i, '<svg xmlns="http://www.w3.org/2000/svg"');
  const url = dataUrl('image/svg+xml', new TextEncoder().encode(markup.trim()));
  const show = ({ target, type }: Event): void => void ((target as HTMLElement).hidden = type === 'error');
  return html`<img id="icon" part="icon" alt="" src=${url} @error=${show} @load=${show} />`;
}

export function renderLoading(say: Say): TemplateResult {
  return html`<div id="loading" part="loading" role="status">
    <slot name="loading"><span id="spinner"></span>${say(WORDS.loading)}</slot>
  </div>`;
}

export function renderError(error: Diagnostic, hasEntries: boolean, retry: () => void, say: Say): TemplateResult {
  const { file, line, message } = error;
  const place = file && line ? say(WORDS.place, { file, line: String(line) }) : file;
  return html`<div class="banner failure" part="error">
    ${icon(ErrorOutline)}
    <div role="alert">
      <p><strong>${say(error.code === 'not-approved' ? WORDS.notApproved : WORDS.loadFailed)}</strong></p>
      <p><span lang="en" dir="ltr">${shortened(message)}</span></p>
      ${place ? html`<p class="detail">${place}</p>` : nothing}
      ${hasEntries ? html`<p>${say(WORDS.entriesKept)}</p>` : nothing}
    </div>
    ${textButton(say(WORDS.retry), retry)}
  </div>`;
}

export function renderNotice({ word, name = '', detail, undo }: Notice, dismiss: () => void, say: Say): TemplateResult {
  return html`<div id="notice" class="banner ${undo ? '' : 'failure'}" part="notice">
    ${undo ? nothing : icon(ErrorOutline)}
    <div role="alert">
      <p>${say(word, { name: shortened(name) })}</p>
      ${detail ? html`<p class="detail"><span lang="en" dir="ltr">${shortened(detail)}</span></p>` : nothing}
    </div>
    ${undo ? textButton(say(WORDS.undo), undo) : textButton(say(WORDS.dismiss), dismiss)}
  </div>`;
}
