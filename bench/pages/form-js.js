export function mount(parent, text) {
  const container = parent.appendChild(document.createElement('div'));
  const form = new globalThis.FormViewer.Form({ container });
  const imported = form.importSchema(JSON.parse(text));
  return {
    fields: () => container.querySelectorAll(['textfield', 'textarea', 'select', 'checkbox'].map(selectorOf).join()),
    complete: () => imported,
    remove() {
      form.destroy();
      container.remove();
    },
  };
}

const selectorOf = (type) => `.fjs-form-field-${type}`;
