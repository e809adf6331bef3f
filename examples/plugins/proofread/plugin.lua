ICON_SVG = [[<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="none" stroke="#2456c9" stroke-width="1.8" stroke-linecap="round" stroke-linejoin="round"><path d="M3 15L7.5 4 12 15M4.7 11h5.6M11 18l3 3 7-8"/></svg>]]
ID = "c27c352c-db15-4b15-b113-d5ac5a3aa620"
NAME = "Proofread"
DESCRIPTION = "Corrects a text, and shows each word that has changed."
VERSION = "1.0.0"
TYPE = "ASSISTANT"
AUTHORS = { "assistant-form" }
SUPPORT_CONTACT = "helpdesk@example.org"
SOURCE_URL = "https://example.org/assistants"
CATEGORIES = { "COMMON", "WRITING" }
TARGET_GROUPS = { "EVERYONE" }
IS_MAINTAINED = true
DEPRECATION_MESSAGE = ""

-- Shows an answer that is exact text, compared with a field. The model must then reply with that text alone.

local function item(value, display)
  return { Value = value, Display = display }
end

local DEPTHS = {
  item("Correct only spelling, grammar and punctuation.", "Only mistakes"),
  item("Correct spelling, grammar and punctuation, and mend clumsy wording.", "Mistakes and clumsy wording"),
}

ASSISTANT = {
  Title = "Proofread",
  Description = "Get your text back corrected, with every change marked.",
  SystemPrompt = "You proofread. Reply with the corrected text alone, without comments or Markdown. "
    .. "Keep its language, its line breaks, its facts and its names.",
  SubmitText = "Proofread",
  AllowProfiles = false,
  Result = { Format = "Text", CompareWith = "text" },
  UI = {
    Type = "FORM",
    Children = {
      { Type = "TEXT_AREA", Props = { Name = "text", Label = "Your text", Required = true, MaxLength = 20000, MaxLines = 20 } },
      { Type = "DROPDOWN", Props = { Name = "depth", Label = "What to correct", Appearance = "List", Default = DEPTHS[1], Items = DEPTHS } },
      {
        Type = "TEXT_AREA",
        Props = { Name = "terms", Label = "Words to leave alone", IsSingleLine = true, HelperText = "Such as product names." },
      },
    },
  },
}

function ASSISTANT.BuildPrompt(input)
  local parts = { input.depth.Value }
  if input.terms.Value:find("%S") then parts[#parts + 1] = "Leave these words as they are: " .. input.terms.Value end
  parts[#parts + 1] = "Text:\n" .. input.text.Value
  return table.concat(parts, "\n\n")
end

TRANSLATIONS = {
  de = {
    ["Proofread"] = "Korrektur lesen",
    ["Corrects a text, and shows each word that has changed."] = "Korrigiert einen Text und zeigt jedes geänderte Wort.",
    ["Get your text back corrected, with every change marked."] =
      "Sie erhalten Ihren Text korrigiert zurück, und jede Änderung ist markiert.",
    ["Your text"] = "Ihr Text",
    ["What to correct"] = "Was soll korrigiert werden?",
    ["Only mistakes"] = "Nur Fehler",
    ["Mistakes and clumsy wording"] = "Fehler und holprige Stellen",
    ["Words to leave alone"] = "Wörter, die so bleiben",
    ["Such as product names."] = "Zum Beispiel Produktnamen.",
  },
}
