// The public API as one line for each promise. A change then shows as a line that is gone.

function* elementLines({ tagName, name, members, attributes, events, cssParts, slots, cssProperties, cssStates }) {
  const tag = `<${tagName}>`;
  yield `${tag} class ${name}`;
  for (const { text, type, name, initial } of members) {
    yield `${tag} ${type ? 'property' : 'method'} ${text}`;
    if (initial) yield `${tag} default ${name} = ${initial}`;
  }
  for (const { name, fieldName } of attributes)
    yield `${tag} attribute ${name}${fieldName ? ` sets ${fieldName}` : ''}`;
  for (const { name, type } of events) yield `${tag} event ${name}: ${type?.text ?? 'Event'}`;
  for (const [kind, entries] of Object.entries({ part: cssParts, slot: slots, css: cssProperties, state: cssStates })) {
    for (const { name } of entries) yield `${tag} ${kind} ${name || '(default)'}`;
  }
}

function* typeLines({ kind, name, signature, parts = [], members = [] }) {
  yield `${kind} ${name}${signature ?? ''}`;
  for (const part of parts) yield `${kind} ${name} includes ${part}`;
  for (const { text } of members) yield `${kind} ${name} has ${text}`;
}

function* commandLines({ name, operands, flags }) {
  yield `command ${name} ${operands}`.trim();
  for (const [flag, { value, short, repeats }] of Object.entries(flags)) {
    yield `command ${name} --${flag}${value ? ' <value>' : ''}`;
    if (short) yield `command ${name} -${short} means --${flag}`;
    if (repeats) yield `command ${name} --${flag} repeats`;
  }
}

function* lines(api) {
  for (const path of api.paths) yield `path ${path}`;
  for (const { specifier, names } of api.entries) for (const name of names) yield `export ${specifier} ${name}`;
  for (const element of api.elements) yield* elementLines(element);
  for (const type of api.types) yield* typeLines(type);
  for (const { name, handlers } of api.wrappers) for (const handler of handlers) yield `react ${name} ${handler}`;
  for (const name of api.cssProperties) yield `css ${name}`;
  for (const { id, en } of api.words) {
    yield `word ${id}`;
    for (const parameter of en.match(/\{\w+\}/g) ?? []) yield `word ${id} takes ${parameter}`;
  }
  for (const program of api.programs) yield `program ${program}`;
  for (const command of api.commands) yield* commandLines(command);
  for (const route of api.routes) yield `route ${route}`;
}

export const snapshotOf = (api) => [...new Set(lines(api))].sort();

export function compare(before, after) {
  const without = (all, others) => all.filter((line) => !others.has(line));
  return { broken: without(before, new Set(after)), added: without(after, new Set(before)) };
}
