/** A GUID made of one hexadecimal digit. */
export const guid = (digit) => `${digit.repeat(8)}-0000-4000-8000-000000000001`;

/** The Lua of a configuration plugin. */
export const configLua = (id, ...lines) =>
  [
    `ID = "${id}" TYPE = "CONFIGURATION" DEPLOYED_USING_CONFIG_SERVER = true`,
    'CONFIG = { LLM_PROVIDERS = {}, EMBEDDING_PROVIDERS = {}, TRANSCRIPTION_PROVIDERS = {}, PROFILES = {}, SETTINGS = {} }',
    ...lines,
  ].join('\n');

/** A line that adds a self-hosted provider. Fields in `more` replace the usual ones. */
export const providerLua = (id, name, more = '', section = 'LLM_PROVIDERS') =>
  `table.insert(CONFIG.${section}, { Id = "${id}", InstanceName = "${name}", Name = "${name}", Host = "OLLAMA", ` +
  `UsedLLMProvider = "SELF_HOSTED", Hostname = "http://llm.invalid", Model = { Id = "small", DisplayName = "Small" }, ${more} })`;

export const profileLua = (id, name) =>
  `table.insert(CONFIG.PROFILES, { Id = "${id}", Name = "${name}", NeedToKnow = "I work in ${name}.", Actions = "Be exact." })`;

export const approvalsLua = (list) =>
  `CONFIG.SETTINGS["DataAssistantPluginAudit.EnterpriseApprovedPlugins"] = { ${list} }`;

/** The Lua of a small assistant with the field `topic`. */
export const assistantLua = (children = '', more = '') => `${more}
  ASSISTANT = { Title = "Helper", Description = "Helps.", SystemPrompt = "Be brief.", SubmitText = "Send",
    AllowProfiles = true, UI = { Type = "FORM", Children = {
      { Type = "TEXT_AREA", Props = { Name = "topic", Label = "Topic", UserPrompt = "Explain this." } }, ${children} } } }`;

/** Lines that set each key to a Lua expression. */
export const settingsLua = (settings) =>
  Object.entries(settings)
    .map(([key, value]) => `CONFIG.SETTINGS["${key}"] = ${value}`)
    .join('\n');

/** A line that adds mandatory terms. Fields in `more` replace the usual ones. */
export const termsLua = (id, title, more = '') =>
  `CONFIG.MANDATORY_INFOS = CONFIG.MANDATORY_INFOS or {} table.insert(CONFIG.MANDATORY_INFOS, { Id = "${id}", ` +
  `Title = "${title}", Version = "1", Markdown = "Check **every** result.", AcceptButtonText = "I agree", ` +
  `RejectButtonText = "No", ${more} })`;
