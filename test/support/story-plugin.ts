/** The files of a plugin that holds one component, given as Lua. */
export const pluginOf = (component) => ({
  'plugin.lua': `ASSISTANT = {
    Title = "Story", Description = "One component.", SystemPrompt = "None.", SubmitText = "Send", AllowProfiles = true,
    BuildPrompt = function() return "None." end,
    UI = { Type = "FORM", Children = { ${component} } },
  }`,
});
