ICON_SVG = [[<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="none" stroke="#2456c9" stroke-width="1.8" stroke-linecap="round" stroke-linejoin="round"><path d="M3 6h10M8 4v2M5 14c3-2 5-5 6-8M6 9c1 2 3 4 5 5M13 20l4-9 4 9M14.5 17h5"/></svg>]]
ID = "37b61291-fdd4-4799-a841-070ca0a3c432"
NAME = "Translate"
DESCRIPTION = "Translates a text or a document."
VERSION = "1.0.0"
TYPE = "ASSISTANT"
AUTHORS = { "assistant-form" }
SUPPORT_CONTACT = "helpdesk@example.org"
SOURCE_URL = "https://example.org/assistants"
CATEGORIES = { "COMMON", "WRITING" }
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

-- The document goes below what the user has typed, so that nothing is lost.
local function takeDocument(input)
  local text, document = input.text.Value, input.document.Value
  if text:find(document, 1, true) then return nil end
  return { state = { text = { Value = text:find("%S") and text .. "\n\n" .. document or document } } }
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
      { Type = "FILE_CONTENT_READER", Props = { Name = "document", Label = "Document", OnChanged = takeDocument } },
      { Type = "TEXT_AREA", Props = { Name = "text", Label = "Text", Required = true, MaxLines = 20 } },
      { Type = "DROPDOWN", Props = { Name = "language", Label = "Into", Default = LANGUAGES[1], Items = LANGUAGES, Remember = true } },
      {
        Type = "TEXT_AREA",
        Props = {
          Name = "otherLanguage", Label = "Which language?", IsSingleLine = true, Required = true,
          ShowWhen = { language = "other" }, Remember = true,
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
  -- Nor does it run the reader's OnChanged, so there the text can be empty beside a document.
  parts[#parts + 1] = "Text:\n" .. (input.text.Value:find("%S") and input.text.Value or input.document.Value)
  return table.concat(parts, "\n\n")
end

TRANSLATIONS = {
  de = {
    ["Translate"] = "Übersetzen",
    ["Translates a text or a document."] = "Übersetzt einen Text oder ein Dokument.",
    ["Paste a text, or load a document and trim it to what you need."] =
      "Fügen Sie einen Text ein, oder laden Sie ein Dokument und kürzen Sie es auf das Nötige.",
    ["Document"] = "Dokument",
    ["Text"] = "Text",
    ["Into"] = "Zielsprache",
    ["English"] = "Englisch",
    ["German"] = "Deutsch",
    ["French"] = "Französisch",
    ["Spanish"] = "Spanisch",
    ["Polish"] = "Polnisch",
    ["Japanese"] = "Japanisch",
    ["Other"] = "Andere",
    ["Which language?"] = "Welche Sprache?",
    ["Form of address"] = "Anrede",
    ["As in the original"] = "Wie im Original",
    ["Formal"] = "Förmlich",
    ["Familiar"] = "Vertraut",
    ["Fixed terms"] = "Feste Begriffe",
    ["One on each line, such as: cost centre = Kostenstelle"] = "Einer pro Zeile, etwa: Kostenstelle = cost centre",
  },
}
