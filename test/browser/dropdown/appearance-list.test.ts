import '../../../src/elements/dropdown/index.js';
import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { fieldContract } from '../../support/field-contract.js';
import { click, deepAll, deepFocus, listen, mount, rendered } from '../../support/mount.js';

const items = ['Bonn', 'Kiel', 'Ulm'].map((display) => ({ value: display[0], display }));
const list = (properties) =>
  mount(Object.assign(document.createElement('assistant-dropdown'), { items, appearance: 'List' }, properties));
const rows = (field) => deepAll(field, '[part=option]');
const marks = (field) => rows(field).map(({ control }) => (control.indeterminate ? 'some' : control.checked));

for (const [isMultiselect, initial, entered] of [
  [false, 'B', 'U'],
  [true, ['B'], ['B', 'U']],
])
  fieldContract('assistant-dropdown', {
    properties: { items, appearance: 'List', isMultiselect },
    initial,
    entered,
    enter: (field) => click(rows(field)[2].lastElementChild),
  });

describe('a dropdown as a list', () => {
  it('takes the focus at its chosen radio button, and moves with the arrow keys', async () => {
    const field = await list({ value: 'K' });
    const heard = listen(field, 'change');
    field.focus();
    expect(deepFocus().ariaLabel).to.equal('Kiel');
    await sendKeys({ press: ' ' });
    await sendKeys({ press: 'ArrowDown' });
    expect([field.value, marks(field), heard.length]).to.deep.equal(['U', [false, false, true], 1]);
  });

  it('shows a value that is not on offer, and no blank item where one is required', async () => {
    const field = await list({ default: { value: '', display: 'None' }, value: 'X' });
    const texts = () => rows(field).map((row) => row.textContent.trim());
    expect(texts()).to.deep.equal(['None', 'Bonn', 'Kiel', 'Ulm', 'X']);
    Object.assign(field, { required: true, value: '' });
    await rendered(field);
    expect([texts().length, marks(field)]).to.deep.equal([3, [false, false, false]]);
  });

  it('selects all and none', async () => {
    const field = await list({ isMultiselect: true, hasSelectAll: true, value: ['K'] });
    expect(marks(field)).to.deep.equal(['some', false, true, false]);
    await click(rows(field)[0].control);
    expect([field.value, marks(field)]).to.deep.equal([['B', 'K', 'U'], Array(4).fill(true)]);
    await sendKeys({ press: ' ' });
    expect([field.value, marks(field)]).to.deep.equal([[], Array(4).fill(false)]);
  });

  it('shows that a host has taken a choice back', async () => {
    const field = await list({ value: 'B' });
    field.addEventListener('input', () => (field.value = 'B'));
    await click(rows(field)[2]);
    expect(marks(field)).to.deep.equal([true, false, false]);
  });
});
