import '@material/web/switch/switch.js';
import { expect } from 'chai';
import { html, render } from 'lit';
import { styleMap } from '../../../src/ui/style-map.js';

it("Material's own tags stay free for the host", () => {
  expect(customElements.get('afmd-switch')).to.be.a('function');
  for (const tag of ['md-switch', 'md-ripple', 'md-focus-ring']) expect(customElements.get(tag)).to.equal(undefined);
});

it('closing tags are renamed too', async () => {
  const toggle = document.body.appendChild(document.createElement('afmd-switch'));
  await toggle.updateComplete;
  toggle.remove();
  expect(toggle.shadowRoot.querySelector('afmd-focus-ring').children).to.have.length(0);
});

it('styleMap sets and removes properties', () => {
  const parent = document.createElement('div');
  const show = (styles) => render(html`<p style=${styleMap(styles)}></p>`, parent);
  show({ maxWidth: '3px', '--myColor': 'red' });
  expect(parent.firstElementChild.style.cssText).to.equal('max-width: 3px; --myColor: red;');
  show({ maxWidth: undefined, top: 0 });
  expect(parent.firstElementChild.style.cssText).to.equal('top: 0px;');
});
