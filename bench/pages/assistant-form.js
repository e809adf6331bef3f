export function mount(parent, text) {
  const form = Object.assign(document.createElement('assistant-form'), { files: { 'plugin.lua': text } });
  parent.append(form);
  return viewOf(form);
}

export function viewOf(form) {
  return {
    // Lua has loaded by then.
    ready: new Promise((resolve) => form.addEventListener('plugin-load', () => resolve(performance.now()))),
    // A field counts once it has drawn its control.
    fields: () => [...(form.shadowRoot?.querySelectorAll('[data-field]') ?? [])].filter((field) => field.hasUpdated),
    async complete() {
      await form.settled();
      const [problem] = form.diagnostics;
      if (problem) throw new Error(problem.message);
    },
    remove: () => form.remove(),
  };
}
