/** Where Enter submits a native form. Inputs inside a pop-up are not among them. */
const SUBMITTING = 'input[part=control], afmd-radio, afmd-checkbox, afmd-slider';
const TEXT_INPUT = /^(text|search|url|tel|email|password|date|month|week|time|datetime-local|number)$/;

/** A listener for a field's shadow root. A control in there does not know the page's form. */
export function submitOnEnter(event: Event): void {
  const { key, isComposing, keyCode, target, currentTarget } = event as KeyboardEvent;
  const { form } = (currentTarget as ShadowRoot).host as HTMLInputElement;
  // Safari ends a composition before the key that ends it, and marks that key with the code 229.
  if (!form || key !== 'Enter' || isComposing || keyCode === 229 || !(target as Element).matches(SUBMITTING)) return;
  // By then the page has had its chance to prevent it, and `change` has fired.
  setTimeout(() => event.defaultPrevented || submitImplicitly(form));
}

/** As in HTML: through the first submit button, and without one only if the form has a single text input. */
function submitImplicitly(form: HTMLFormElement): void {
  const controls = (form.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('button, input');
  const submitter = [...controls].find((control) => control.form === form && /^(submit|image)$/.test(control.type));
  if (submitter) return submitter.click();
  const textInputs = [...form.elements].filter((control) =>
    control instanceof HTMLInputElement
      ? TEXT_INPUT.test(control.type)
      : control.shadowRoot?.querySelector('input[part=control]'),
  );
  if (textInputs.length <= 1) form.requestSubmit();
}
