ICON_SVG = require("icon")
ID = "24073b99-a2ef-4568-8266-ec4801443101"
NAME = "Meeting minutes"
DESCRIPTION = "Turns rough notes into minutes."
VERSION = "1.0.0"
TYPE = "ASSISTANT"
AUTHORS = { "assistant-form" }
SUPPORT_CONTACT = "helpdesk@example.org"
SOURCE_URL = "https://example.org/assistants"
CATEGORIES = { "COMMON", "BUSINESS" }
TARGET_GROUPS = { "EVERYONE" }
IS_MAINTAINED = true
DEPRECATION_MESSAGE = ""

local function item(value, display)
  return { Value = value, Display = display }
end

local function column(name, width, child)
  return { Type = "LAYOUT_ITEM", Props = { Name = name, Xs = 12, Sm = width }, Children = { child } }
end

local LENGTHS = {
  item("Keep the summary to three sentences.", "Brief"),
  item("Give each agenda point one paragraph.", "Standard"),
  item("Record the arguments for and against each decision.", "Detailed"),
}

ASSISTANT = {
  Title = "Meeting minutes",
  Description = "Paste your rough notes, and get minutes with decisions and tasks.",
  SystemPrompt = "You write meeting minutes, in the language of the notes. Use only what the notes say, and mark anything unclear as an open question.",
  SubmitText = "Write minutes",
  AllowProfiles = true,
  UI = {
    Type = "FORM",
    Children = {
      {
        Type = "LAYOUT_GRID",
        Props = { Name = "facts", Spacing = 4 },
        Children = {
          column("subjectColumn", 8, {
            Type = "TEXT_AREA",
            Props = { Name = "subject", Label = "Subject", IsSingleLine = true },
          }),
          column("dateColumn", 4, {
            Type = "DATE_PICKER",
            Props = { Name = "date", Label = "Date", PickerVariant = "Inline" },
          }),
        },
      },
      {
        Type = "TEXT_AREA",
        Props = { Name = "notes", Label = "Notes", HelperText = "Keywords are enough.", Counter = 0 },
      },
      {
        Type = "DROPDOWN",
        Props = { Name = "length", Label = "Length", Default = LENGTHS[2], Items = LENGTHS },
      },
      {
        Type = "SWITCH",
        Props = {
          Name = "tasks",
          Label = "Tasks",
          Value = true,
          LabelOn = "End with a table of tasks",
          LabelOff = "No table of tasks",
          CheckedColor = "Primary",
        },
      },
      {
        Type = "LAYOUT_ACCORDION",
        Props = { Name = "more", HasOutline = true, HasSectionPaddings = true },
        Children = {
          {
            Type = "LAYOUT_ACCORDION_SECTION",
            Props = { Name = "transcriptSection", HeaderText = "Add a transcript", HeaderIcon = "Icons.Material.Outlined.Description" },
            Children = { { Type = "FILE_CONTENT_READER", Props = { Name = "transcript", Label = "Transcript" } } },
          },
          {
            Type = "LAYOUT_ACCORDION_SECTION",
            Props = { Name = "outlineSection", HeaderText = "What you get", HeaderIcon = "Icons.Material.Outlined.Preview" },
            Children = {
              {
                Type = "IMAGE",
                Props = {
                  Src = "plugin://assets/outline.svg",
                  Alt = "A paragraph, a list and a table",
                  Caption = "All minutes have three parts: summary, decisions and tasks.",
                },
              },
            },
          },
        },
      },
    },
  },
}

function ASSISTANT.Validate(input)
  if not input.notes.Value:find("%S") and input.transcript.Value == "" then
    return { notes = "Enter your notes, or add a transcript." }
  end
end

function ASSISTANT.BuildPrompt(input)
  local parts = { "Write the minutes of this meeting: a summary, then the decisions. " .. input.length.Value }
  if input.tasks.Value then
    parts[#parts + 1] = "End with a table of tasks, with an owner and a due date for each."
  end
  local function add(label, value)
    if value ~= "" then parts[#parts + 1] = label .. value end
  end
  add("Subject: ", input.subject.Value)
  add("Date: ", input.date.Value)
  add("Notes:\n", input.notes.Value)
  add("Transcript:\n", input.transcript.Value)
  return table.concat(parts, "\n\n")
end

TRANSLATIONS = {
  de = {
    ["Meeting minutes"] = "Protokoll",
    ["Turns rough notes into minutes."] = "Macht aus Notizen ein Protokoll.",
    ["Paste your rough notes, and get minutes with decisions and tasks."] =
      "Fügen Sie Ihre Notizen ein, und Sie erhalten ein Protokoll mit Beschlüssen und Aufgaben.",
    ["Write minutes"] = "Protokoll schreiben",
    ["Subject"] = "Thema",
    ["Date"] = "Datum",
    ["Notes"] = "Notizen",
    ["Keywords are enough."] = "Stichworte genügen.",
    ["Length"] = "Länge",
    ["Brief"] = "Kurz",
    ["Standard"] = "Normal",
    ["Detailed"] = "Ausführlich",
    ["Tasks"] = "Aufgaben",
    ["End with a table of tasks"] = "Mit Aufgabentabelle",
    ["No table of tasks"] = "Ohne Aufgabentabelle",
    ["Add a transcript"] = "Mitschrift hinzufügen",
    ["Transcript"] = "Mitschrift",
    ["What you get"] = "Das erhalten Sie",
    ["A paragraph, a list and a table"] = "Ein Absatz, eine Liste und eine Tabelle",
    ["All minutes have three parts: summary, decisions and tasks."] = "Jedes Protokoll hat drei Teile: Zusammenfassung, Beschlüsse und Aufgaben.",
    ["Enter your notes, or add a transcript."] = "Geben Sie Ihre Notizen ein, oder fügen Sie eine Mitschrift hinzu.",
  },
}
