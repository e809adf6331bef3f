import '../../../src/components.js';
import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { html } from 'lit';
import { click, deep, deepFocus, listen, mount, rendered } from '../../support/mount.js';

const header = (section) => deep(section, '[part=header]');
const shown = (accordion) => [...accordion.children].map((section) => deep(section, 'input').checkVisibility());

function accordionOf(open, isMulti = false) {
  const section = (isExpanded) =>
    html`<assistant-layout-accordion-section header-text="Title" ?is-expanded=${isExpanded}>
      <input aria-label="Entry" />
    </assistant-layout-accordion-section>`;
  return mount(
    html`<assistant-layout-accordion ?allow-multi-selection=${isMulti}
      >${open.map(section)}</assistant-layout-accordion
    >`,
  );
}

describe('assistant-layout-accordion', () => {
  it('keeps one section open, and the entries of the others', async () => {
    const accordion = await accordionOf([true, true]);
    expect(shown(accordion)).to.deep.equal([true, false]);
    await click(deep(accordion, 'input'));
    await sendKeys({ type: 'kept' });
    const toggles = listen(accordion.children[1], 'toggle');
    await click(header(accordion.children[1]));
    await rendered(accordion);
    expect(shown(accordion)).to.deep.equal([false, true]);
    expect([deep(accordion, 'input').value, toggles.length]).to.deep.equal(['kept', 1]);
  });

  it('keeps several open for as long as that is allowed', async () => {
    const accordion = await accordionOf([true, true], true);
    expect(shown(accordion)).to.deep.equal([true, true]);
    accordion.allowMultiSelection = false;
    await rendered(accordion);
    expect(shown(accordion)).to.deep.equal([true, false]);
  });

  it('works by keyboard, and skips what is closed', async () => {
    const accordion = await accordionOf([false, false]);
    header(accordion.children[0]).focus();
    await sendKeys({ press: 'Tab' });
    await sendKeys({ press: 'Enter' });
    await rendered(accordion);
    expect(shown(accordion)).to.deep.equal([false, true]);
    expect(deepFocus().getAttribute('aria-expanded')).to.equal('true');
  });

  it('opens again when isExpanded is set after the user has closed it', async () => {
    const accordion = await accordionOf([true]);
    await click(header(accordion));
    await rendered(accordion);
    expect(shown(accordion)).to.deep.equal([false]);
    accordion.children[0].isExpanded = true;
    await rendered(accordion);
    expect(shown(accordion)).to.deep.equal([true]);
  });

  it('opens a disabled section for reveal() only, and at once', async () => {
    const accordion = await accordionOf([false]);
    const [section] = accordion.children;
    section.isDisabled = true;
    await rendered(accordion);
    await click(header(section));
    expect(section.isExpanded).to.equal(false);
    section.reveal();
    expect(shown(accordion)).to.deep.equal([true]);
  });
});
