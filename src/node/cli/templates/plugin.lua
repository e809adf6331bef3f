-- What AI Studio shows in its list of plugins. Keep the ID when you change the plugin.
ID = "{id}"
NAME = "{title}"
DESCRIPTION = "Rewrites a text in the tone that you choose."
VERSION = "1.0.0"
TYPE = "ASSISTANT"
AUTHORS = { "Your name or team" }
SUPPORT_CONTACT = "helpdesk@example.org"
SOURCE_URL = "https://example.org/assistants"
CATEGORIES = { "WRITING" }
TARGET_GROUPS = { "EVERYONE" }
IS_MAINTAINED = true
DEPRECATION_MESSAGE = ""

local TONES = {
  { Value = "friendly", Display = "Friendly" },
  { Value = "formal", Display = "Formal" },
  { Value = "plain", Display = "Plain" },
  { Value = "other", Display = "Another tone" },
}

-- The next line makes editors complete the keys, types and props below it.
---@type Assistant.Manifest
ASSISTANT = {
  Title = "{title}",
  Description = "Paste a text, and get it back in another tone.",
  SystemPrompt = "You are a careful editor. Keep every fact of the text.",
  SubmitText = "Rewrite",
  AllowProfiles = false,

  UI = {
    Type = "FORM",
    Children = {
      {
        Type = "TEXT_AREA",
        Props = {
          Name = "text",
          Label = "Text",
          PrefillText = "We need the figures. Hurry up.",
          Required = true, -- the form is not sent while this is blank
        },
      },
      {
        Type = "BUTTON",
        Props = {
          Name = "sample",
          Text = "Insert another sample",
          Variant = "Outlined",
          Action = function(input)
            return { state = { text = { Value = "The report is late. Send it today." } } }
          end,
        },
      },
      {
        Type = "DROPDOWN",
        Props = { Name = "tone", Label = "Tone", Default = TONES[1], Items = TONES },
      },
      {
        Type = "TEXT_AREA",
        Props = {
          Name = "ownTone",
          Label = "Which tone?",
          PrefillText = "cheerful",
          IsSingleLine = true,
          ShowWhen = { tone = "other" }, -- a field's Name, and the Value that it must have
        },
      },
      {
        Type = "SWITCH",
        Props = { Name = "shorten", Label = "Length", Value = false, LabelOn = "Shorter", LabelOff = "About the same" },
      },
    },
  },

  -- input.<Name>.Value is what each field holds.
  BuildPrompt = function(input)
    local tone = input.tone.Value
    if tone == "other" then
      tone = input.ownTone.Value
    end
    local task = "Rewrite this text in a " .. tone .. " tone."
    if input.shorten.Value then
      task = task .. " Make it shorter."
    end
    return task .. "\n\n" .. input.text.Value
  end,
}
