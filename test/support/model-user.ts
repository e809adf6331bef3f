import { FormModel } from '../../src/form/form-model.js';

/** Like Web Storage, it throws once its keys and texts would pass `quota` characters. */
export function memoryStorage(texts = new Map(), quota = Infinity) {
  const storage = {
    texts,
    /** How many characters it has been asked to store. */
    written: 0,
    getItem: (key) => texts.get(key) ?? null,
    setItem(key, text) {
      storage.written += text.length;
      const size = [...new Map(texts).set(key, text)].reduce(
        (sum, [name, { length }]) => sum + name.length + length,
        0,
      );
      if (size > quota) throw new Error('The quota has been exceeded.');
      texts.set(key, text);
    },
    removeItem: (key) => void texts.delete(key),
  };
  return storage;
}

/** Fails a test that would otherwise wait for ever. */
export function inTime(work) {
  let timer;
  const late = new Promise((_, reject) => (timer = setTimeout(reject, 60_000, new Error('The form never settled.'))));
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}

/** A model with what a host and a user do to it. */
export function driveModel(storage = memoryStorage(), environment = {}) {
  const model = new FormModel({ storage, ...environment });
  const events = [];
  model.subscribe((event) => events.push(event));
  const node = (name) => model.state.byPath.get(name);
  const settled = () => inTime(model.work.done());
  const set = ({ values, focus, ...change }) => {
    const assignments = values ? [{ values, focus: focus && { node: node(focus) } }] : [];
    model.update({ ...change, assignments });
    return settled();
  };
  /** Begins to read a file, and gives the function that ends that: with its text, or without one in a failure. */
  const read = (field, name) => {
    let end;
    const ended = new Promise((resolve) => (end = resolve));
    const reads = model.record.readsOf(node(field));
    reads.add(name, async (task) => {
      const text = await ended;
      if (text === undefined) throw new Error('It cannot be read.');
      const { value, attachments: others } = task.content();
      const attachments = [...others, { kind: 'document', name, text }];
      const content = { value: [...value, name], attachments };
      task.keep(name, Array.isArray(value) ? content : { value: text, lastReading: { name, text, notices: [] } });
    });
    return (text) => (end(text), inTime(reads.idle));
  };
  return {
    model,
    events,
    node,
    set,
    settled,
    read,
    type: (name, value) => model.actions.enter(node(name), { value }),
    run: (name) => model.actions.runCallback(node(name)),
    /** Ends an edit, and gives the values that the host hears of. */
    commit: () => (model.actions.commit(), events.findLast(({ type }) => type === 'values-change')?.detail.values),
    codes: () => model.diagnostics.map(({ code }) => code),
    close: () => (model.saveDraft(), model.update({ isActive: false })),
  };
}
