const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

const CONTROLS = {
  line: () => create('input'),
  area: () => create('textarea'),
  switch: () => create('input', { type: 'checkbox' }),
  choice({ options }) {
    const select = create('select');
    select.append(...options.map(({ value, label }) => new Option(label, value)));
    return select;
  },
};

export function mount(parent, text) {
  const form = create('form');
  for (const field of JSON.parse(text)) {
    const label = create('label', { textContent: field.label, style: 'display: grid; margin-bottom: 16px' });
    label.append(Object.assign(CONTROLS[field.kind](field), { name: field.name }));
    form.append(label);
  }
  // Like each library, it keeps the values as they are typed.
  const values = {};
  form.addEventListener('input', ({ target }) => (values[target.name] = target.value));
  parent.append(form);
  return { fields: () => form.querySelectorAll('input, textarea, select'), remove: () => form.remove() };
}
