import '@material/web/focus/md-focus-ring.js';
import '@material/web/ripple/ripple.js';
import type { MdFocusRing } from '@material/web/focus/md-focus-ring.js';
import type { MdRipple } from '@material/web/ripple/ripple.js';
import { css } from 'lit';
import { addStyles } from '../portable-styles.js';
import { color } from '../theme.js';

const rippleStyles = css`
  button > afmd-ripple,
  [data-ripple] > afmd-ripple {
    --md-ripple-pressed-color: currentColor;
    /* A control shows the hover by itself, also while this part is not loaded. */
    --md-ripple-hover-opacity: 0;
    inset: var(--_ripple-inset, 0);
  }

  /* A hidden ripple keeps its size: Material divides by it, and the browser would warn of the result. */
  :disabled afmd-ripple {
    visibility: hidden;
  }

  button > afmd-focus-ring {
    border-radius: inherit;
    color: var(--md-focus-ring-color, ${color('primary')});
  }

  button > afmd-focus-ring:not([inward]) {
    inset: var(--_ring-inset, -3px);
  }

  button:has(> afmd-focus-ring[visible]) {
    outline: none;
  }

  @media (prefers-reduced-motion: reduce) {
    afmd-ripple {
      visibility: hidden;
    }
  }
`;

/**
 * Gives a button Material's ripple and focus ring, if it or an element in it has `data-ripple`. The ripple fills that
 * element. With the value `inward`, the ring lies inside the button.
 */
export function addRipple(button: HTMLButtonElement): void {
  const surface = button.matches('[data-ripple]') ? button : button.querySelector<HTMLElement>('[data-ripple]');
  const root = button.getRootNode();
  if (!surface || !(root instanceof ShadowRoot) || button.querySelector('afmd-ripple')) return;
  addStyles(root, rippleStyles);

  const ripple = document.createElement('afmd-ripple') as MdRipple;
  ripple.attach(button);
  const ring = document.createElement('afmd-focus-ring') as MdFocusRing;
  ring.inward = surface.dataset.ripple === 'inward';
  ring.visible = button.matches(':focus-visible');
  // Lit owns the end of an element's content, but not its start.
  surface.prepend(ripple);
  button.prepend(ring);
}
