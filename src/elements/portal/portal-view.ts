import type { ListedAssistant } from '../../catalog/catalog.js';
import type { Route } from '../../catalog/route.js';
import type { Localize } from '../../ui/localize.js';

/** What the portal's parts know of it. */
export interface PortalView {
  readonly element: HTMLElementTagNameMap['assistant-portal'];
  readonly config: HTMLElementTagNameMap['assistant-config'] | undefined;
  readonly assistants: readonly ListedAssistant[];
  readonly language: string;
  readonly localize: Localize;
  titleOf(assistant: ListedAssistant): string;
  /** The address and the click handler of a link to `route`. */
  linkTo(route: Route): { href: string; follow(click: MouseEvent): void };
  sendTo(assistant: ListedAssistant, text: string, sender: string): void;
  onSaved(): void;
  /** Without `ids`, all results are gone. */
  onDeleted(ids?: readonly string[]): void;
  update(): void;
}
