import '../../../src/elements/text-area/index.js';
import { expect } from 'chai';
import { mount } from '../../support/mount.js';

describe('a native form has at once the value of a field', () => {
  const create = (tag) => document.createElement(tag);

  it('that was filled in before the form reached the page', async () => {
    const [page, form, field] = [await mount(create('div')), create('form'), create('assistant-text-area')];
    form.append(field);
    field.setAttribute('name', 'topic');
    field.value = 'Budget';
    page.append(form);
    expect(new FormData(form).get('topic')).to.equal('Budget');
  });

  it('that was changed outside any form', async () => {
    const [form, field] = [await mount(create('form')), await mount(create('assistant-text-area'))];
    field.setAttribute('name', 'topic');
    field.value = 'Budget';
    form.append(field);
    expect(new FormData(form).get('topic')).to.equal('Budget');
  });
});
