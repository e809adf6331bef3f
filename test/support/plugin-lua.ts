export const METADATA = `ID = "5b1e0c52-8a0f-4d0e-9a55-3f1f7f6f2a10"
NAME = "Test" DESCRIPTION = "A test." VERSION = "1.0.0" TYPE = "ASSISTANT" AUTHORS = { "Team" }
SUPPORT_CONTACT = "help@example.org" SOURCE_URL = "https://example.org" IS_MAINTAINED = true
CATEGORIES = { "BUSINESS" } TARGET_GROUPS = { "EVERYONE" } DEPRECATION_MESSAGE = ""`;

/** A plugin that AI Studio accepts, with these components. `more` is Lua that follows the `ASSISTANT` table. */
export const pluginLua = (children = '', more = '') => `${METADATA}
ASSISTANT = {
  Title = "Test", Description = "A test.", SystemPrompt = "Be exact.", SubmitText = "Send", AllowProfiles = true,
  UI = { Type = "FORM", Children = {
${children}
  } },
}
${more}`;

export const textArea = (name, more = '') =>
  `{ Type = "TEXT_AREA", Props = { Name = "${name}", Label = "${name}", UserPrompt = "${name}?", ${more} } },`;

export const button = (name, body) =>
  `{ Type = "BUTTON", Props = { Name = "${name}", Text = "${name}", Action = function(input) ${body} end } },`;

/** The number of the first line that holds `text`. */
export function lineOf(source, text) {
  const index = source.split('\n').findIndex((line) => line.includes(text));
  if (index < 0) throw new Error(`The source lacks ${text}.`);
  return index + 1;
}
