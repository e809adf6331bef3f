ICON_SVG = [[<svg viewBox="0 0 24 24" fill="none" stroke="#2456c9" stroke-width="1.8" stroke-linecap="round" stroke-linejoin="round"><path d="M3 6h10M8 4v2M5 14c3-2 5-5 6-8M6 9c1 2 3 4 5 5M13 20l4-9 4 9M14.5 17h5"/></svg>]]
ID = "37b61291-fdd4-4799-a841-070ca0a3c432"
NAME = "Translate"
DESCRIPTION = "Translates a text or a document."
VERSION = "1.0.0"
TYPE = "ASSISTANT"
AUTHORS = { "assistant-form" }
SUPPORT_CONTACT = "helpdesk@example.org"
SOURCE_URL = "https://example.org/assistants"
CATEGORIES = { "BUSINESS" }
TARGET_GROUPS = { "EVERYONE" }
IS_MAINTAINED = true
DEPRECATION_MESSAGE = ""

-- Shows a free entry behind "Other", a reader that fills an editable text, and a system prompt that follows the choices.

local function item(value, display)
  return { Value = value, Display = display or value }
end

local LANGUAGES = {
  item("English"), item("German"), item("French"), item("Spanish"), item("Polish"), item("Japanese"),
  item("other", "Other"),
}
local ADDRESS = { item("same", "As in the original"), item("formal", "Formal"), item("familiar", "Familiar") }

local function takeDocument(input)
  if input.document.Value == "" then return nil end
  return { state = { text = { Value = input.document.Value } } }
end

local function targetLanguage(input)
  return input.language.Value == "other" and input.otherLanguage.Value or input.language.Value
end

ASSISTANT = {
  Title = "Translate",
  Description = "Paste a text, or load a document and trim it to what you need.",
  SystemPrompt = "You translate. Reply with the translation alone.",
  SubmitText = "Translate",
  AllowProfiles = false,
  UI = {
    Type = "FORM",
    Children = {
      { Type = "FILE_CONTENT_READER", Props = { Name = "document", OnChanged = takeDocument } },
      { Type = "TEXT_AREA", Props = { Name = "text", Label = "Text", Required = true, MaxLines = 20 } },
      { Type = "DROPDOWN", Props = { Name = "language", Label = "Into", Default = LANGUAGES[1], Items = LANGUAGES } },
      {
        Type = "TEXT_AREA",
        Props = {
          Name = "otherLanguage", Label = "Which language?", IsSingleLine = true, Required = true,
          ShowWhen = { language = "other" },
        },
      },
      {
        Type = "DROPDOWN",
        Props = { Name = "address", Label = "Form of address", Appearance = "List", Default = ADDRESS[1], Items = ADDRESS },
      },
      {
        Type = "TEXT_AREA",
        Props = { Name = "glossary", Label = "Fixed terms", Lines = 2, HelperText = "One on each line, such as: cost centre = Kostenstelle" },
      },
    },
  },
}

function ASSISTANT.BuildSystemPrompt(input)
  return "You translate into " .. targetLanguage(input) .. ". Reply with the translation alone, and keep the layout."
end

-- AI Studio runs no BuildSystemPrompt, so the prompt names the language too.
function ASSISTANT.BuildPrompt(input)
  local parts = { "Translate the text below into " .. targetLanguage(input) .. "." }
  if input.address.Value ~= "same" then parts[#parts + 1] = "Use the " .. input.address.Value .. " form of address." end
  if input.glossary.Value ~= "" then parts[#parts + 1] = "Always use these terms:\n" .. input.glossary.Value end
  parts[#parts + 1] = "Text:\n" .. input.text.Value
  return table.concat(parts, "\n\n")
end
