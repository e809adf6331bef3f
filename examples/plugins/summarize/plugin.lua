ICON_SVG = [[<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="none" stroke="#2456c9" stroke-width="1.8" stroke-linecap="round" stroke-linejoin="round"><path d="M4 5h16M4 9h16M4 13h10M4 19h6M17 14v6M14.5 17.5 17 20l2.5-2.5"/></svg>]]
ID = "97643230-ce2b-4e3d-8aaf-b3448cf9eb73"
NAME = "Summarize"
DESCRIPTION = "Shortens a text, document or web page for a given reader."
VERSION = "1.0.0"
TYPE = "ASSISTANT"
AUTHORS = { "assistant-form" }
SUPPORT_CONTACT = "helpdesk@example.org"
SOURCE_URL = "https://example.org/assistants"
CATEGORIES = { "COMMON", "WRITING" }
TARGET_GROUPS = { "EVERYONE" }
IS_MAINTAINED = true
DEPRECATION_MESSAGE = ""

-- Shows fields that follow a choice, and a slider. A field that is not shown is never required.

local function item(value, display)
  return { Value = value, Display = display or value }
end

local SOURCES = { item("text", "A text"), item("document", "A document"), item("page", "A web page") }
local READERS = {
  item("a colleague from another department", "A colleague from another department"),
  item("a manager who has to decide", "A manager who has to decide"),
  item("a customer", "A customer"),
  item("specialist", "A specialist"),
}

ASSISTANT = {
  Title = "Summarize",
  Description = "Get the gist of something long, written for your reader.",
  SystemPrompt = "You write summaries. Use only what the source says, and keep its figures and dates exact.",
  SubmitText = "Summarize",
  AllowProfiles = true,
  UI = {
    Type = "FORM",
    Children = {
      {
        Type = "DROPDOWN",
        Props = { Name = "source", Label = "What is it?", Appearance = "List", Default = SOURCES[1], Items = SOURCES },
      },
      { Type = "TEXT_AREA", Props = { Name = "text", Label = "Text", Required = true, ShowWhen = { source = "text" } } },
      { Type = "FILE_CONTENT_READER", Props = { Name = "document", Label = "Document", Required = true, ShowWhen = { source = "document" } } },
      {
        Type = "WEB_CONTENT_READER",
        Props = { Name = "page", Label = "Web page", Preselect = true, Required = true, ShowWhen = { source = "page" } },
      },
      { Type = "DROPDOWN", Props = { Name = "reader", Label = "Who will read it?", Default = READERS[1], Items = READERS } },
      {
        Type = "TEXT_AREA",
        Props = {
          Name = "speciality", Label = "In which field?", IsSingleLine = true, Required = true,
          ShowWhen = { reader = "specialist" },
        },
      },
      {
        Type = "TEXT_AREA",
        Props = {
          Name = "words", Label = "Length in words", IsSingleLine = true, PrefillText = "150",
          InputType = "Number", Appearance = "Slider", Min = 50, Max = 500, Step = 50,
        },
      },
      {
        Type = "TEXT_AREA",
        Props = { Name = "focus", Label = "Do not leave out", Lines = 2, Placeholder = "For example: costs and deadlines" },
      },
    },
  },
}

function ASSISTANT.BuildPrompt(input)
  local reader = input.reader.Value
  if reader == "specialist" then reader = "a specialist in " .. input.speciality.Value end
  local parts = { ("Summarize the source below in about %s words for %s."):format(input.words.Value, reader) }
  if input.focus.Value ~= "" then parts[#parts + 1] = "Be sure to cover: " .. input.focus.Value end
  -- AI Studio has no FormLanguage.
  if FormLanguage then parts[#parts + 1] = "Write in the language with the tag " .. FormLanguage() .. "." end
  parts[#parts + 1] = "Source:\n" .. input[input.source.Value].Value
  return table.concat(parts, "\n\n")
end

TRANSLATIONS = {
  de = {
    ["Summarize"] = "Zusammenfassen",
    ["Shortens a text, document or web page for a given reader."] =
      "Kürzt einen Text, ein Dokument oder eine Webseite für eine Zielgruppe.",
    ["Get the gist of something long, written for your reader."] = "Das Wesentliche aus einem langen Text, passend für Ihre Zielgruppe.",
    ["What is it?"] = "Was liegt vor?",
    ["A text"] = "Ein Text",
    ["A document"] = "Ein Dokument",
    ["A web page"] = "Eine Webseite",
    ["Text"] = "Text",
    ["Document"] = "Dokument",
    ["Web page"] = "Webseite",
    ["Who will read it?"] = "Wer soll es lesen?",
    ["A colleague from another department"] = "Eine andere Abteilung",
    ["A manager who has to decide"] = "Eine Führungskraft",
    ["A customer"] = "Die Kundschaft",
    ["A specialist"] = "Fachleute",
    ["In which field?"] = "Aus welchem Fachgebiet?",
    ["Length in words"] = "Länge in Wörtern",
    ["Do not leave out"] = "Nicht weglassen",
    ["For example: costs and deadlines"] = "Zum Beispiel: Kosten und Fristen",
  },
}
