import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { html } from 'lit';
import { component as c, dropdown, pluginFiles, textField } from '../../support/lua-source.js';
import { control, mountForm, named } from '../../support/mount-form.js';
import { deep, deepAll, mount, until } from '../../support/mount.js';

const FIELDS = [
  c('LAYOUT_PAPER', 'Name = "paper", Class = "mt-4"', textField('note')),
  dropdown('tone', ['calm', 'firm']),
  dropdown('size', ['small', 'large'], 'Appearance = "List"'),
];

const lookOf = (form) =>
  deepAll(form, '[part]').map((element) => {
    const { display, marginTop, paddingTop, borderTopLeftRadius } = getComputedStyle(element);
    return [element.localName, display, marginTop, paddingTop, borderTopLeftRadius].join(' ');
  });

describe('a form that is moved into a frame', () => {
  it('keeps its look there and back, and takes entries', async () => {
    const form = await mountForm(FIELDS);
    const [look, home] = [lookOf(form), form.parentNode];
    const frame = await mount(html`<iframe width=${form.offsetWidth + 16} height="600" srcdoc="<p></p>"></iframe>`);
    await until(() => frame.contentDocument.querySelector('p'));
    frame.contentDocument.body.append(form);
    await form.settled();
    expect(lookOf(form)).to.deep.equal(look);

    control(form, 'note').focus();
    await sendKeys({ type: 'Framed' });
    deep(named(form, 'tone'), '[role=combobox]').focus();
    for (const press of ['Enter', 'End', 'Enter']) await sendKeys({ press }).then(() => form.settled());
    expect(form.values).to.include({ note: 'Framed', tone: 'firm' });

    home.append(form);
    await form.settled();
    expect(lookOf(form)).to.deep.equal(look);
  });
});

describe("a sheet that a host has added to a form's shadow root", () => {
  it('stays, and keeps the last word, when the form adds styles of its own', async () => {
    const form = await mountForm([textField('note')]);
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('#card { border-top-width: 7px }');
    form.shadowRoot.adoptedStyleSheets.push(sheet);
    form.files = pluginFiles(FIELDS);
    await form.settled();
    expect(getComputedStyle(named(form, 'paper')).marginTop).to.equal('16px');
    expect(getComputedStyle(form.shadowRoot.getElementById('card')).borderTopWidth).to.equal('7px');
  });
});
