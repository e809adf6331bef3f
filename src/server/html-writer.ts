import { randomUUID } from 'node:crypto';
import { LitElementRenderer } from '@lit-labs/ssr/lib/lit-element-renderer.js';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { renderThunked, type RenderInfo } from '@lit-labs/ssr/lib/render.js';
import { escapeHtml } from '@lit-labs/ssr/lib/util/escape-html.js';
import { LitElement, ReactiveElement, type CSSResult } from 'lit';
import { isTemplateResult } from 'lit/directive-helpers.js';
import { iconOverride } from '../ui/icon.js';
import { stylesOf, type Styles } from '../ui/portable-styles.js';
import { RENDERED_ID } from '../ui/rendered-html.js';
import { drawShapes } from './draw-icon.js';
import { downloads, ServerElement } from './server-dom.js';
import { waitingControls, waitingStyles } from './waiting-controls.js';

/** More components than a few screens hold. The script draws the rest. */
const MOST_ELEMENTS = 80;

// An update does all but touch the DOM. `HtmlWriter` calls `render()` in its place.
Object.assign(LitElement.prototype, { update: ReactiveElement.prototype['update'] });
iconOverride.draw = drawShapes;

const ownStyles = new WeakMap<object, string>();

function ownStylesOf({ constructor }: LitElement): string {
  if (!ownStyles.has(constructor)) {
    const css = (constructor as typeof LitElement).elementStyles.map((styles) => (styles as CSSResult).cssText);
    ownStyles.set(constructor, waitingStyles(squeezed(css.join(''))));
  }
  return ownStyles.get(constructor)!;
}

const squeezed = (css: string): string =>
  css
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};]) ?/g, '$1');

export function writeAttributes(attributes: Iterable<readonly [string, string]>): string {
  return [...attributes].map(([name, value]) => (value ? ` ${name}="${escapeHtml(value)}"` : ` ${name}`)).join('');
}

/** A strict policy forbids the `style` attribute, so each becomes a rule of its root, with as much weight. */
function styleAsRule(declarations: string, rules: string[]): string {
  const mark = `data-style="${rules.length}"`;
  rules.push(`:is(#_#_,[${mark}]){${declarations}}`);
  return ` ${mark}`;
}

/** Writes elements as declarative shadow DOM, from their own templates. */
class HtmlWriter {
  readonly #connected: Set<LitElement>;
  readonly #nonce: string;
  /** Finished markup, which a mark stands for until its parent's has been adjusted. No text can guess a mark. */
  readonly #pieces: string[] = [];
  readonly #mark = randomUUID();
  readonly #Renderer: typeof LitElementRenderer;
  #count = 0;

  constructor(connected: Set<LitElement>, nonce: string | undefined) {
    this.#connected = connected;
    this.#nonce = nonce ? writeAttributes([['nonce', nonce]]) : '';
    const inside = (element: LitElement): string => this.#hold(this.inside(element));
    // For the elements that stand in a template.
    this.#Renderer = class extends LitElementRenderer {
      override connectedCallback(): void {
        Object.assign(this.element, { parentNode: this.element.getRootNode() });
        Object.assign(this.element, { renderRoot: this.element['createRenderRoot']() });
        super.connectedCallback();
      }

      override renderShadow(): string[] {
        return [inside(this.element)];
      }
    };
  }

  /** The content of an element's shadow root. */
  inside(element: LitElement): string {
    const rules: string[] = [];
    let content = element['render']();
    if (isTemplateResult(content)) {
      // A form puts its components into its template as one finished element.
      const place = (value: unknown): unknown =>
        value instanceof ServerElement && !(value instanceof LitElement)
          ? this.#hold(this.outside(Object.assign(value, { parentNode: element.renderRoot }), rules))
          : value;
      content = { ...content, values: content.values.map(place) };
    }
    const info = { elementRenderers: [this.#Renderer], customElementHostStack: [{ element }] };
    const markup = waitingControls(collectResultSync(renderThunked(content, info as unknown as RenderInfo)))
      .replace(/<!--.*?-->|<\?>| shadowroot="open"/gs, '')
      .replace(/\sstyle="([^"]*)"/g, (_, declarations: string) => styleAsRule(declarations, rules))
      .replace(new RegExp(`${this.#mark}(\\d+);`, 'g'), (_, index: string) => this.#pieces[Number(index)]!);
    const added = stylesOf(element.renderRoot as ShadowRoot).map(({ cssText }: Styles) => squeezed(cssText));
    return `<style${this.#nonce}>${ownStylesOf(element)}${added.join('')}${rules.join('')}</style>${markup}`;
  }

  /** An element with its children. `rules` are those of the root that it stands in. */
  outside(element: ServerElement, rules: string[] = []): string {
    if (this.#count++ > MOST_ELEMENTS) return '';
    const shadow = element instanceof LitElement ? this.#shadowOf(element) : '';
    const attributes = writeAttributes([...element.attributes].map(({ name, value }) => [name, value]));
    const { localName, children, style } = element;
    const more = (style.cssText && styleAsRule(style.cssText, rules)) + (shadow && ' defer-hydration');
    const content = children.map((child) => this.outside(child, rules)).join('');
    return `<${localName}${attributes}${more}>${shadow}${content}</${localName}>`;
  }

  #shadowOf(element: LitElement): string {
    connect(element, this.#connected);
    element['performUpdate']();
    const { delegatesFocus } = (element.constructor as typeof LitElement).shadowRootOptions;
    return shadowRoot(this.inside(element), delegatesFocus);
  }

  #hold(markup: string): string {
    return `${this.#mark}${this.#pieces.push(markup) - 1};`;
  }
}

const shadowRoot = (content: string, delegatesFocus = false): string =>
  `<template shadowrootmode="open"${delegatesFocus ? ' shadowrootdelegatesfocus' : ''}>${content}</template>`;

function connect(element: LitElement, connected: Set<LitElement>): void {
  if (connected.has(element)) return;
  connected.add(element);
  Object.assign(element, { isConnected: true }).connectedCallback();
}

/**
 * Connects `element`, waits until it has `settled()`, and gives a shadow root with what `write` makes of it.
 * `RenderedHtml` takes that over in the browser.
 */
export async function writeRendered(
  element: LitElement & { settled(): Promise<void> },
  nonce: string | undefined,
  write: (writer: HtmlWriter) => string,
): Promise<string> {
  const connected = new Set<LitElement>();
  try {
    connect(element, connected);
    await element.settled();
    for (;;) {
      const content = write(new HtmlWriter(connected, nonce));
      if (downloads.size === 0) return shadowRoot(`<div id="${RENDERED_ID}">${content}</div>`);
      await Promise.all(downloads);
    }
  } finally {
    for (const other of connected) Object.assign(other, { isConnected: false }).disconnectedCallback();
  }
}
