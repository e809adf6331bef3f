import { FormModel } from '../../src/form/form-model.js';

export function memoryStorage(texts = new Map()) {
  return {
    texts,
    getItem: (key) => texts.get(key) ?? null,
    setItem: (key, text) => void texts.set(key, text),
    removeItem: (key) => void texts.delete(key),
  };
}

/** A model with what a host and a user do to it. */
export function driveModel(storage = memoryStorage()) {
  const model = new FormModel({ storage });
  const events = [];
  model.subscribe((event) => events.push(event));
  const node = (name) => model.state.named.get(name);
  const set = ({ values, focus, ...change }) => {
    const assignments = values ? [{ values, focus: focus && { node: node(focus) } }] : [];
    model.update({ ...change, assignments });
    return model.work.done();
  };
  return {
    model,
    set,
    type: (name, value) => model.enter(node(name), { value }),
    run: (name) => model.runCallback(node(name)),
    /** Ends an edit, and gives the values that the host hears of. */
    commit: () => (model.commit(), events.findLast(({ type }) => type === 'values-change')?.detail.values),
    codes: () => model.diagnostics.map(({ code }) => code),
    close: () => (model.saveDraft(), model.update({ isActive: false })),
  };
}
