// What the catalogue and the portal's "Recent" share.
import { css, html, nothing, type TemplateResult } from 'lit';
import { pageReset } from './page-reset.styles.js';
import { color, corner, iconGround, rem } from './theme.js';

/** How long a start page waits for a user's data, which would move its tiles if it came later. */
const USER_DATA_WAIT_MS = 300;

export const waitBriefly = (work: Promise<unknown>): Promise<unknown> =>
  Promise.race([work, new Promise((over) => setTimeout(over, USER_DATA_WAIT_MS))]);

/** Any other click opens a new tab or window, which the browser does. */
export const isPlainClick = ({ button, ctrlKey, metaKey, shiftKey, altKey }: MouseEvent): boolean =>
  !(button || ctrlKey || metaKey || shiftKey || altKey);

/** As an image, so that no script in it runs. Without one, the title's first letter stands in. */
export function tileIcon(url: string | undefined, title: string): TemplateResult {
  const hide = ({ target }: Event): void => void ((target as HTMLElement).hidden = true);
  return html`<span class="tile-icon" part="tile-icon" aria-hidden="true" data-letter=${[...title.trim()][0] ?? ''}
    >${url ? html`<img alt="" src=${url} @error=${hide} />` : nothing}</span
  >`;
}

export const tileStyles = css`
  ${pageReset}

  #card {
    color: ${color('on-surface')};
    font-family: var(--md-ref-typeface-plain);
    font-size: var(--md-sys-typescale-body-large-size, ${rem(1)});
    line-height: 1.5;
    overflow-wrap: anywhere;
  }

  .group {
    margin-top: 28px;
  }

  .heading {
    margin: 0 0 12px;
    font-family: var(--md-ref-typeface-brand);
    font-size: var(--md-sys-typescale-title-medium-size, ${rem(1.125)});
    font-weight: 600;
  }

  .tiles {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, var(--assistant-tile-width, ${rem(19)})), 1fr));
    gap: var(--assistant-tile-gap, 12px);
    margin: 0;
    padding: 0;
    list-style: none;
  }

  .tile {
    position: relative;
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-content: start;
    padding: 16px;
    border: 1px solid ${color('outline-variant')};
    border-radius: ${corner('large')};
    background: ${color('surface')};
  }

  .tile:has(> a:hover) {
    border-color: ${color('primary')};
  }

  .tile > a {
    grid-area: 1 / 2;
    outline: none;
    color: inherit;
    font-weight: 600;
    line-height: 1.35;
    text-decoration: none;
  }

  /* The whole tile is the link, while its name stays short. */
  .tile > a::after {
    content: '';
    position: absolute;
    inset: 0;
    border-radius: ${corner('large')};
  }

  .tile > a:focus-visible::after {
    outline: 2px solid ${color('primary')};
    outline-offset: -2px;
  }

  .tile-icon {
    display: grid;
    grid-area: 1 / 1 / span 2;
    place-items: center;
    width: 44px;
    height: 44px;
    margin-inline-end: 14px;
    border-radius: ${corner('medium')};
    background: ${iconGround};
    color: color-mix(in srgb, ${color('primary')} 45%, #000);
    font-size: 20px;
    font-weight: 600;
    forced-color-adjust: none;
  }

  .tile-icon img {
    width: 26px;
    height: 26px;
    color-scheme: light;
  }

  .tile-icon:not(:has(img:not([hidden])))::before {
    content: attr(data-letter);
  }

  .tile-text {
    display: -webkit-box;
    grid-area: 2 / 2 / auto / span 2;
    margin: 4px 0 0;
    /* An ellipsis may stand out at the side. */
    overflow-y: clip;
    color: ${color('on-surface-variant')};
    font-size: var(--md-sys-typescale-body-medium-size, ${rem(0.875)});
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
  }

  /* A text in another direction still stands under its title. */
  .tile:dir(ltr) .tile-text {
    text-align: left;
  }

  .tile:dir(rtl) .tile-text {
    text-align: right;
  }

  .tile-button {
    position: relative;
    grid-area: 1 / 3;
    margin-block: -10px;
    margin-inline: 0 -10px;
  }

  .banner {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 12px;
    min-height: 48px;
    margin-block: 16px;
    padding: 4px 16px;
    border: 1px solid transparent;
    border-radius: ${corner('medium')};
    background: ${color('secondary-container')};
    color: ${color('on-secondary-container')};
  }

  .banner > p {
    flex: 1 1 ${rem(10)};
    margin: 8px 0;
  }
`;
