/** Registering twice is harmless, and so is importing on a server. */
export function register(tag: string, type: CustomElementConstructor): void {
  if (typeof customElements !== 'undefined' && !customElements.get(tag)) customElements.define(tag, type);
}
