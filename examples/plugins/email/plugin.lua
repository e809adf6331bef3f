ICON_SVG = [[<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="none" stroke="#2456c9" stroke-width="1.8" stroke-linecap="round" stroke-linejoin="round"><path d="M3 6h18v13H3zM3 7l9 7 9-7"/></svg>]]
ID = "5916b346-3c45-4fe2-be49-99cd2961c263"
NAME = "Write an e-mail"
DESCRIPTION = "Turns a few points into an e-mail."
VERSION = "1.0.0"
TYPE = "ASSISTANT"
AUTHORS = { "assistant-form" }
SUPPORT_CONTACT = "helpdesk@example.org"
SOURCE_URL = "https://example.org/assistants"
CATEGORIES = { "COMMON", "WRITING" }
TARGET_GROUPS = { "EVERYONE" }
IS_MAINTAINED = true
DEPRECATION_MESSAGE = ""

-- Shows the host's data: a page that sets hostData = { user: { name } } fills in the sender. In AI Studio, HOST is nil.

local function item(value, display)
  return { Value = value, Display = display or value }
end

local function half(child)
  return { Type = "LAYOUT_ITEM", Props = { Name = child.Props.Name .. "Column", Xs = 12, Sm = 6 }, Children = { child } }
end

local SENDER = HOST and HOST.user and HOST.user.name or ""
local TONES = { item("neutral", "Neutral"), item("cordial", "Cordial"), item("firm", "Firm") }

ASSISTANT = {
  Title = "Write an e-mail",
  Description = "Note what you want to say, and get an e-mail with a subject line.",
  SystemPrompt = "You write e-mails for office staff. Begin with a subject line, come to the point early, and invent no facts.",
  SubmitText = "Write e-mail",
  AllowProfiles = true,
  Input = "points",
  UI = {
    Type = "FORM",
    Children = {
      { Type = "SWITCH", Props = { Name = "isReply", Label = "Kind of e-mail", Value = false, LabelOn = "A reply", LabelOff = "A new e-mail" } },
      {
        Type = "LAYOUT_PAPER",
        Props = { Name = "earlier", IsOutlined = true, Elevation = 0, Class = "pa-4", ShowWhen = { isReply = true } },
        Children = {
          { Type = "FILE_CONTENT_READER", Props = { Name = "mail", Label = "Which e-mail are you answering?" } },
          { Type = "TEXT_AREA", Props = { Name = "pasted", Label = "Or paste its text", Lines = 3 } },
        },
      },
      {
        Type = "LAYOUT_GRID",
        Props = { Name = "people", Spacing = 4 },
        Children = {
          half({ Type = "TEXT_AREA", Props = { Name = "recipient", Label = "To", IsSingleLine = true, Placeholder = "A name or a team" } }),
          half({ Type = "TEXT_AREA", Props = { Name = "sender", Label = "From", IsSingleLine = true, PrefillText = SENDER } }),
        },
      },
      { Type = "TEXT_AREA", Props = { Name = "points", Label = "What to say", Required = true, HelperText = "One point on each line." } },
      {
        Type = "LAYOUT_GRID",
        Props = { Name = "manner", Spacing = 4 },
        Children = {
          half({ Type = "DROPDOWN", Props = { Name = "tone", Label = "Tone", Default = TONES[1], Items = TONES } }),
          half({ Type = "DATE_PICKER", Props = { Name = "due", Label = "Ask for an answer by" } }),
        },
      },
    },
  },
}

function ASSISTANT.Validate(input)
  if input.isReply.Value and input.mail.Value == "" and not input.pasted.Value:find("%S") then
    return { pasted = "Load or paste the mail that you are answering." }
  end
end

function ASSISTANT.BuildPrompt(input)
  local parts = { "Write a " .. input.tone.Value .. " e-mail in the language of my points." }
  local function add(lead, value)
    if value ~= "" then parts[#parts + 1] = lead .. value end
  end
  add("To: ", input.recipient.Value)
  add("From: ", input.sender.Value)
  add("Ask for an answer by ", input.due.Value)
  add("My points:\n", input.points.Value)
  if input.isReply.Value then
    add("It answers this mail:\n", input.mail.Value)
    add("It answers this text:\n", input.pasted.Value)
  end
  return table.concat(parts, "\n\n")
end

TRANSLATIONS = {
  de = {
    ["Write an e-mail"] = "E-Mail schreiben",
    ["Turns a few points into an e-mail."] = "Macht aus Stichpunkten eine E-Mail.",
    ["Note what you want to say, and get an e-mail with a subject line."] =
      "Notieren Sie, was Sie sagen möchten, und Sie erhalten eine E-Mail mit Betreff.",
    ["Write e-mail"] = "E-Mail schreiben",
    ["Kind of e-mail"] = "Art der E-Mail",
    ["A reply"] = "Eine Antwort",
    ["A new e-mail"] = "Eine neue E-Mail",
    ["Which e-mail are you answering?"] = "Auf welche E-Mail antworten Sie?",
    ["Or paste its text"] = "Oder Text einfügen",
    ["To"] = "An",
    ["A name or a team"] = "Ein Name oder ein Team",
    ["From"] = "Von",
    ["What to say"] = "Inhalt",
    ["One point on each line."] = "Ein Punkt pro Zeile.",
    ["Tone"] = "Ton",
    ["Neutral"] = "Neutral",
    ["Cordial"] = "Herzlich",
    ["Firm"] = "Bestimmt",
    ["Ask for an answer by"] = "Antwort erbeten bis",
    ["Load or paste the mail that you are answering."] = "Laden Sie die E-Mail, auf die Sie antworten, oder fügen Sie ihren Text ein.",
  },
}
