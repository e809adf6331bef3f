import { expect } from 'chai';
import { listen, rendered } from '../../support/mount.js';
import { inputsOf } from '../../support/picker-user.js';

describe('text that is typed before the code for languages has loaded', () => {
  it("counts only in the picker's own format, and is read again when the code arrives", async () => {
    const picker = Object.assign(document.createElement('assistant-date-picker'), { lang: 'en-GB' });
    const changes = listen(picker, 'change');
    document.body.append(picker);
    await picker.updateComplete;
    const enter = (value) => {
      Object.assign(inputsOf(picker)[0], { value }).dispatchEvent(new Event('input'));
      return picker.validity.valid;
    };
    expect([enter('2026-05-06'), enter('03/04/2026')]).to.deep.equal([true, false]);
    await rendered(picker);
    picker.remove();
    expect([picker.value, changes.length]).to.deep.equal(['2026-04-03', 1]);
  });
});
