import '@material/web/button/text-button.js';
import '@material/web/menu/menu-item.js';
import '@material/web/menu/menu.js';
import { html, nothing } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { Shortcut } from '../../ui/generated/glyphs.js';
import { icon } from '../../ui/icon.js';
import { closeMaterialOnEscape } from '../../ui/pop-up/escape.js';
import type { PortalView } from './portal-view.js';

/** The menu of the assistants that can take an answer. */
export class SendTo {
  readonly #portal: PortalView;
  /** A menu of 200 is drawn only when it is asked for. */
  #isOpen = false;

  constructor(portal: PortalView) {
    this.#portal = portal;
  }

  render(ownKey: string, sender: string, text: string): unknown {
    const portal = this.#portal;
    const targets = portal.assistants.filter(({ key, input }) => input && key !== ownKey);
    if (!text || targets.length === 0) return nothing;
    const toggle = (isOpen: boolean) => (): void => {
      this.#isOpen = isOpen;
      portal.update();
    };
    const item = (target: (typeof targets)[number]): unknown => {
      const send = ({ detail }: CustomEvent<{ reason: { key?: string } }>): void => {
        if (detail.reason.key !== 'Escape') portal.sendTo(target, text, sender);
      };
      return html`<afmd-menu-item @close-menu=${send} @keydown=${clickOnNumpadEnter}
        ><span slot="headline"><bdi>${portal.titleOf(target)}</bdi></span></afmd-menu-item
      >`;
    };
    const label = portal.localize('portal.sendTo');
    return html`<span slot="actions">
      <afmd-text-button
        part="send-to"
        aria-haspopup="menu"
        aria-expanded=${this.#isOpen}
        @click=${toggle(!this.#isOpen)}
      >
        <span slot="icon" class="mirrored">${icon(Shortcut)}</span>${label}
      </afmd-text-button>
      <afmd-menu
        positioning="popover"
        quick
        aria-label=${label}
        ${ref(anchorToButton)}
        .open=${this.#isOpen}
        @opening=${closeMaterialOnEscape}
        @closed=${toggle(false)}
        >${this.#isOpen ? targets.map(item) : nothing}</afmd-menu
      >
    </span>`;
  }
}

function anchorToButton(menu: Element | undefined): void {
  if (menu) Object.assign(menu, { anchorElement: menu.previousElementSibling });
}

/** Material's items know only the main Enter key. */
function clickOnNumpadEnter(event: KeyboardEvent): void {
  if (event.code !== 'NumpadEnter') return;
  event.preventDefault();
  (event.composedPath()[0] as HTMLElement).click();
}
