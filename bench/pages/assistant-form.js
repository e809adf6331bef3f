export function mount(parent, text) {
  const form = Object.assign(document.createElement('assistant-form'), { files: { 'plugin.lua': text } });
  parent.append(form);
  return viewOf(form);
}

const isDrawn = (field) => field.hasUpdated || field.hasAttribute('defer-hydration');

/** When Lua has loaded, and the buttons that show are no longer a server's. */
async function readyOf(form) {
  await new Promise((resolve) => form.addEventListener('plugin-load', resolve));
  while (form.shadowRoot.getElementById('rendered')) {
    await new Promise((resolve) => new MutationObserver(resolve).observe(form.shadowRoot, { childList: true }));
  }
  return performance.now();
}

export function viewOf(form) {
  return {
    ready: readyOf(form),
    // A field counts once it has drawn its control, or the server has.
    fields: () => [...(form.shadowRoot?.querySelectorAll('[data-field]') ?? [])].filter(isDrawn),
    async complete() {
      await customElements.whenDefined('assistant-form');
      await form.settled();
      const [problem] = form.diagnostics;
      if (problem) throw new Error(problem.message);
    },
    remove: () => form.remove(),
  };
}
