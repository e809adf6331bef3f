import { css, html, LitElement, type TemplateResult } from 'lit';
import { property, query } from 'lit/decorators.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { marked } from 'marked';
import authoring from '../../docs/authoring.md?raw';
import components from '../../docs/components.md?raw';
import rules from '../../docs/rules.md?raw';
import { color, corner } from '../../src/ui/theme.js';

const PAGES: Readonly<Record<string, string>> = {
  'authoring.md': authoring,
  'components.md': components,
  'rules.md': rules,
};

const anchorOf = (heading: Element): string =>
  heading.textContent
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

/** The author's pages of the manual, beside the editor. They are bundled, since no server is sure to have them. */
export class GuidePanel extends LitElement {
  static override styles = css`
    dialog {
      position: fixed;
      inset: 0 0 0 auto;
      z-index: 300;
      box-sizing: border-box;
      width: max(min(100%, 26rem), 50%);
      height: 100%;
      padding: 0 24px 24px;
      overflow: auto;
      border: 0;
      background: ${color('surface')};
      color: ${color('on-surface')};
      box-shadow: 0 0 16px rgb(0 0 0 / 0.3);
      font-size: 0.9375rem;
    }

    button {
      position: sticky;
      top: 12px;
      float: right;
      padding: 6px 12px;
      border: 1px solid ${color('outline')};
      border-radius: ${corner('extra-small')};
      background: ${color('surface')};
      color: inherit;
      font: inherit;
      cursor: pointer;
    }

    :is(h1, h2, h3) {
      scroll-margin-top: 20px;
    }

    a[href] {
      color: ${color('primary')};
    }

    code {
      font-size: 0.8125rem;
    }

    pre {
      padding: 12px;
      border-radius: ${corner('small')};
      background: ${color('surface-container')};
      white-space: pre-wrap;
    }

    table {
      border-collapse: collapse;
    }

    th,
    td {
      padding: 6px 12px 6px 0;
      border-bottom: 1px solid ${color('outline-variant')};
      text-align: start;
      vertical-align: top;
    }
  `;

  /** A page and perhaps an anchor, as the manual's own links write them: `rules.md#in-ai-studio`. */
  @property({ attribute: false, hasChanged: () => true }) target = '';
  @query('dialog') private dialog!: HTMLDialogElement;

  get #page(): string {
    return this.target.split('#')[0]!;
  }

  protected override render(): TemplateResult {
    const close = (): void => this.dialog.close();
    return html`<dialog aria-label="Manual" @keydown=${({ key }: KeyboardEvent) => key === 'Escape' && close()}>
      <button @click=${close}>Close</button>
      <article @click=${this.#follow}>${unsafeHTML(marked.parse(PAGES[this.#page] ?? '', { async: false }))}</article>
    </dialog>`;
  }

  protected override updated(): void {
    if (!this.target) return;
    for (const link of this.dialog.querySelectorAll('a[href]')) {
      const [page] = link.getAttribute('href')!.split('#');
      if (page!.startsWith('https:')) link.setAttribute('target', '_blank');
      else if (page && !PAGES[page]) link.removeAttribute('href');
    }
    this.dialog.show();
    const anchor = this.target.split('#')[1];
    const headings = [...this.dialog.querySelectorAll<HTMLElement>('h1, h2, h3')];
    const heading = headings.find((heading) => anchorOf(heading) === anchor) ?? headings[0]!;
    heading.tabIndex = -1;
    heading.focus();
    heading.scrollIntoView();
  }

  #follow(event: Event): void {
    const href = (event.target as Element).closest('a:not([target])')?.getAttribute('href');
    if (!href) return;
    event.preventDefault();
    this.target = href.startsWith('#') ? this.#page + href : href;
  }
}

if (!customElements.get('guide-panel')) customElements.define('guide-panel', GuidePanel);
