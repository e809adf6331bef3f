// Small plugins as Lua source. Props are Lua source too.

export function component(type, props = '', ...children) {
  const list = children.length > 0 ? `, Children = {\n${children.join(',\n')}\n}` : '';
  return `{ Type = "${type}", Props = { ${props} }${list} }`;
}

export const textField = (name, more = '') =>
  component('TEXT_AREA', `Name = "${name}", Label = "${name}", UserPrompt = "About ${name}.", ${more}`);

export const toggle = (name, more = '') =>
  component('SWITCH', `Name = "${name}", Label = "${name}", Value = false, UserPrompt = "${name}?", ${more}`);

export const items = (...values) => values.map((value) => `{ Value = "${value}", Display = "${value.toUpperCase()}" }`);

export const dropdown = (name, values, more = '') =>
  component(
    'DROPDOWN',
    `Name = "${name}", Label = "${name}", UserPrompt = "Pick.", Default = ${items(values[0])},
     Items = { ${items(...values)} }, ${more}`,
  );

export const actionButton = (name, body) =>
  component('BUTTON', `Name = "${name}", Text = "${name}", Action = function(input) ${body} end`);

/** A button that returns these updates as its `state`. */
export const updater = (name, updates) => actionButton(name, `return { state = { ${updates} } }`);

/** The first component stands on line 2. `after` runs once `ASSISTANT` exists. */
export function pluginFiles(components, after = '') {
  const source = `ASSISTANT = { Title = "Title", Description = "Text", SystemPrompt = "System", SubmitText = "Go", AllowProfiles = true, UI = { Type = "FORM", Children = {
${components.join(',\n')}
} } }
${after}`;
  return { 'plugin.lua': source };
}

export const buildPrompt = (body) => `function ASSISTANT.BuildPrompt(input) ${body} end`;
