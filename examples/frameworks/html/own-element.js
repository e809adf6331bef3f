import './node_modules/assistant-form/dist/browser/assistant-form.js';

/** Stands in for SWITCH. The form sets the props as properties, and reads `value` after each `change`. */
class PortalCheckbox extends HTMLElement {
  #box = Object.assign(document.createElement('input'), { type: 'checkbox' });
  #text = document.createElement('span');

  constructor() {
    super();
    const label = document.createElement('label');
    label.append(this.#box, ' ', this.#text);
    this.attachShadow({ mode: 'open', delegatesFocus: true }).append(label);
    // A native `change` does not leave the shadow root.
    this.#box.addEventListener('change', () => this.dispatchEvent(new Event('change', { bubbles: true })));
  }

  get value() {
    return this.#box.checked;
  }

  set value(checked) {
    this.#box.checked = checked;
  }

  set label(text) {
    this.#text.textContent = text;
  }

  set disabled(disabled) {
    this.#box.disabled = disabled;
  }
}

customElements.define('portal-checkbox', PortalCheckbox);
document.querySelector('#own').elements = { SWITCH: 'portal-checkbox' };

document.addEventListener('prompt-ready', (event) => {
  document.querySelector('#prompt').textContent = event.detail.prompt;
});
