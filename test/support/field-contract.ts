import { expect } from 'chai';
import { html } from 'lit';
import { expectAccessible } from './axe.js';
import { deepAll, deepFocus, listen, mount, rendered } from './mount.js';

const CONTROLS = 'input:not([type=file], [type=hidden]), textarea, button, [role=combobox]';

/**
 * What every field does. `initial` and `entered` are two values. `enter(field)` makes the second from the first with
 * real keys and clicks, and finishes the edit. `formData(value)` gives the entries that a value submits.
 */
export function fieldContract(tag, { properties = {}, initial, entered, enter, formData = (value) => [value].flat() }) {
  async function inForm(more = {}) {
    const field = Object.assign(document.createElement(tag), properties, { name: 'it', label: 'Our label' }, more);
    field.value = initial;
    const form = await mount(
      html`<form @submit=${(event) => event.preventDefault()}><fieldset>${field}</fieldset></form>`,
    );
    return { field, form, submitted: () => new FormData(form).getAll('it') };
  }
  async function edit(field) {
    await enter(field);
    await rendered(field);
  }
  const isEnabled = (control) => !control.disabled && control.ariaDisabled !== 'true' && !control.closest('[inert]');
  const controlsOf = (field) => deepAll(field, CONTROLS).filter((control) => control.checkVisibility());

  describe(`${tag} as a field`, () => {
    it('takes a value from the user, and tells of it with input and then change', async () => {
      const { field, form, submitted } = await inForm();
      const heard = listen(form, 'input', 'change');
      await edit(field);
      expect(field.value).to.deep.equal(entered);
      expect(submitted()).to.deep.equal(formData(entered));
      expect(heard.map((event) => event.type).join(' ')).to.match(/^(input )+change( (input )+change)*$/);
      expect(heard.every((event) => event.target === field)).to.equal(true);
    });

    it('takes a value from a script without an event', async () => {
      const { field, form, submitted } = await inForm();
      await edit(field);
      const heard = listen(form, 'input', 'change');
      field.value = initial;
      expect(submitted()).to.deep.equal(formData(initial));
      await rendered(field);
      expect(field.value).to.deep.equal(initial);
      expect(heard).to.deep.equal([]);
    });

    it('submits under its current name, and not without one', async () => {
      const { field, form } = await inForm();
      await edit(field);
      expect(field.form).to.equal(form);
      field.name = 'other';
      expect([...new FormData(form)]).to.deep.equal(formData(entered).map((entry) => ['other', entry]));
      field.name = '';
      expect([...new FormData(form)]).to.deep.equal([]);
    });

    it('returns to its first value when the form is reset', async () => {
      const { field, form, submitted } = await inForm();
      await edit(field);
      form.reset();
      await rendered(field);
      expect(field.value).to.deep.equal(initial);
      expect(submitted()).to.deep.equal(formData(initial));
    });

    for (const [how, target] of Object.entries({ itself: (field) => field, fieldset: (field) => field.parentElement }))
      it(`can be disabled through ${how}, and enabled again`, async () => {
        const { field, submitted } = await inForm();
        target(field).disabled = true;
        await rendered(field);
        expect(controlsOf(field).filter(isEnabled)).to.have.length(0);
        expect(submitted()).to.deep.equal([]);
        target(field).disabled = false;
        await rendered(field);
        await edit(field);
        expect(field.value).to.deep.equal(entered);
      });

    it('is named by its label, takes the focus, and passes axe', async () => {
      const { field, form } = await inForm();
      field.focus();
      const focused = deepFocus();
      expect(deepAll(field)).to.include(focused);
      const names = deepAll(field, '[aria-label], label, legend, [id]').map(
        (node) => node.ariaLabel ?? node.textContent,
      );
      expect(names.join()).to.include('Our label');
      focused.blur();
      await rendered(field);
      await Promise.allSettled(deepAll(field).flatMap((node) => node.getAnimations().map(({ finished }) => finished)));
      await expectAccessible(form);
    });

    it('has the entry again that the browser has kept for the way back', async () => {
      const { field } = await inForm();
      const { setFormValue } = ElementInternals.prototype;
      let kept;
      ElementInternals.prototype.setFormValue = function (value, state) {
        if (this.form) kept = state;
        setFormValue.call(this, value, state);
      };
      await edit(field).finally(() => (ElementInternals.prototype.setFormValue = setFormValue));
      const { field: later } = await inForm();
      later.formStateRestoreCallback(kept, 'restore');
      expect(later.value).to.deep.equal(entered);
    });

    it('is marked while it is required, and blocks its form while it is also empty and enabled', async function () {
      if (tag.endsWith('-selection')) this.skip();
      const { field, form } = await inForm({ required: true });
      const alerts = () => deepAll(field, '[role=alert]');
      field.value = Array.isArray(initial) ? [] : typeof initial === 'string' ? '' : false;
      expect([form.checkValidity(), field.validity.valueMissing]).to.deep.equal([false, true]);
      await rendered(field);
      expect(alerts().map((alert) => alert.textContent)).to.deep.equal([field.validationMessage]);
      expect(deepAll(field).some((node) => node.textContent.includes('Our label\u00a0*'))).to.equal(true);
      await expectAccessible(form);
      field.disabled = true;
      expect(form.checkValidity()).to.equal(true);
      Object.assign(field, { disabled: false, value: initial });
      await rendered(field);
      await edit(field);
      expect([form.checkValidity(), alerts()]).to.deep.equal([true, []]);
    });

    it('shows a custom error when asked to, and blocks its form', async () => {
      const { field, form } = await inForm();
      field.setCustomValidity('Not this one.');
      expect(field.reportValidity()).to.equal(false);
      await rendered(field);
      expect(form.checkValidity()).to.equal(false);
      expect(
        deepAll(field, '[role=alert]')
          .map((alert) => alert.textContent)
          .join(),
      ).to.include('Not this one.');
      field.setCustomValidity('');
      await rendered(field);
      expect(form.checkValidity()).to.equal(true);
    });
  });
}
