import '../../../src/elements/profile-selection/index.js';
import '../../../src/elements/provider-selection/index.js';
import { expect } from 'chai';
import { html } from 'lit';
import { choose, combobox, open, optionTexts } from '../../support/dropdown.js';
import { fieldContract } from '../../support/field-contract.js';
import { deep, mount, rendered } from '../../support/mount.js';

const offer = [
  { id: 'a', name: 'Alpha' },
  { id: 'b', name: 'Beta' },
];

for (const [tag, property, labels] of [
  ['assistant-provider-selection', 'providers', ['Provider', 'Anbieter']],
  ['assistant-profile-selection', 'profiles', ['Profile', 'Profil']],
]) {
  fieldContract(tag, {
    properties: { [property]: offer },
    initial: 'a',
    entered: 'b',
    enter: (field) => choose(field, 'Beta'),
  });

  describe(tag, () => {
    it('takes no room and is valid while nothing is on offer, then takes up an early id', async () => {
      const field = Object.assign(document.createElement(tag), { name: 'it', value: 'b' });
      const form = await mount(
        html`<form style="display: flex; flex-direction: column; gap: 16px"><i></i>${field}</form>`,
      );
      expect([form.offsetHeight, field.value, field.checkValidity()]).to.deep.equal([0, '', true]);
      field[property] = offer;
      await rendered(field);
      expect([form.offsetHeight > 0, new FormData(form).get('it')]).to.deep.equal([true, 'b']);
    });

    it('has a label in English and German', async () => {
      const names = [];
      for (const lang of ['en', 'de']) {
        const field = await mount(Object.assign(document.createElement(tag), { lang, name: 'it', [property]: offer }));
        names.push(combobox(field).ariaLabel);
      }
      expect(names).to.deep.equal(labels);
    });
  });
}

describe('assistant-provider-selection', () => {
  const selection = (providers) =>
    mount(html`<assistant-provider-selection .providers=${providers}></assistant-provider-selection>`);

  it('chooses a single provider by itself', async () => {
    const field = await selection(offer.slice(1));
    expect([field.value, combobox(field).innerText, field.checkValidity()]).to.deep.equal(['b', 'Beta', true]);
  });

  it('is invalid until one is chosen, and again when that is withdrawn', async () => {
    const field = await selection([...offer, { id: 'c', name: 'Gamma' }]);
    expect([field.reportValidity(), field.matches(':focus')]).to.deep.equal([false, true]);
    expect(deep(field, '[role=alert]').textContent).to.equal('Choose a provider.');
    await choose(field, 'Gamma');
    expect([field.checkValidity(), deep(field, '[role=alert]')]).to.deep.equal([true, undefined]);
    field.providers = offer;
    expect([field.value, field.checkValidity()]).to.deep.equal(['', false]);
  });

  it('tells providers of one name apart by their model', async () => {
    const field = await selection([
      { id: 'a', name: 'Local', model: 'small' },
      { id: 'b', name: 'Local', model: 'large' },
      { id: 'c', name: 'Cloud', model: 'large' },
    ]);
    await open(field);
    expect(optionTexts(field)).to.deep.equal(['Local (small)', 'Local (large)', 'Cloud']);
  });
});

describe('assistant-profile-selection', () => {
  it('starts with no profile, which only a validation message forbids', async () => {
    const field = await mount(
      html`<assistant-profile-selection .profiles=${offer.slice(1)}></assistant-profile-selection>`,
    );
    expect([field.value, combobox(field).innerText, field.checkValidity()]).to.deep.equal(['', 'No profile', true]);
    field.validationMessage = 'Pick yours.';
    await choose(field, 'Beta');
    expect(field.checkValidity()).to.equal(true);
    await choose(field, 'No profile');
    expect([field.reportValidity(), deep(field, '[role=alert]').textContent]).to.deep.equal([false, 'Pick yours.']);
  });
});
