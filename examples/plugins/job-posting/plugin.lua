ICON_SVG = [[<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="none" stroke="#2456c9" stroke-width="1.8" stroke-linecap="round" stroke-linejoin="round"><path d="M9 11a3.5 3.5 0 1 0 0-7 3.5 3.5 0 0 0 0 7M2.5 20a6.5 6.5 0 0 1 13 0M19 8v6M16 11h6"/></svg>]]
ID = "ee566928-5381-4d8d-8faf-d2f748370b4d"
NAME = "Job posting"
DESCRIPTION = "Writes an advertisement for an open position."
VERSION = "1.0.0"
TYPE = "ASSISTANT"
AUTHORS = { "assistant-form" }
SUPPORT_CONTACT = "helpdesk@example.org"
SOURCE_URL = "https://example.org/assistants"
CATEGORIES = { "BUSINESS" }
TARGET_GROUPS = { "EVERYONE" }
IS_MAINTAINED = true
DEPRECATION_MESSAGE = ""

-- Shows rules with the default prompt: a field that is not shown is left out of it by itself.

local function item(value, display)
  return { Value = value, Display = display or value }
end

local function half(child)
  return { Type = "LAYOUT_ITEM", Props = { Name = child.Props.Name .. "Column", Xs = 12, Sm = 6 }, Children = { child } }
end

local function line(name, label, more)
  local props = { Name = name, Label = label, IsSingleLine = true, UserPrompt = label .. "." }
  for key, value in pairs(more) do props[key] = value end
  return { Type = "TEXT_AREA", Props = props }
end

local function salary(name, label)
  return half(line(name, label, {
    InputType = "Number", Min = 1, Required = true, Adornment = "End", AdornmentText = "EUR", UserPrompt = label .. ", in EUR.",
  }))
end

local CONTRACTS = { item("permanent", "Permanent"), item("fixed-term", "Fixed-term"), item("apprenticeship", "Apprenticeship") }

ASSISTANT = {
  Title = "Job posting",
  Description = "Describe the position, and get a posting to review.",
  SystemPrompt = "You write job postings in inclusive, concrete words, in the language of the tasks. Leave out what is blank, and promise nothing more.",
  SubmitText = "Write posting",
  AllowProfiles = true,
  UI = {
    Type = "FORM",
    Children = {
      {
        Type = "LAYOUT_GRID",
        Props = { Name = "position", Spacing = 4 },
        Children = {
          half(line("title", "Job title", { Required = true })),
          half(line("location", "Town and country", { Required = true })),
          half({
            Type = "DROPDOWN",
            Props = { Name = "contract", Label = "Contract", Default = CONTRACTS[1], Items = CONTRACTS, UserPrompt = "Kind of contract." },
          }),
          half({ Type = "DATE_PICKER", Props = { Name = "start", Label = "First day", UserPrompt = "First day of work." } }),
        },
      },
      line("months", "Length of the contract in months", { InputType = "Number", Min = 1, Max = 60, Step = 1, Required = true, ShowWhen = { contract = "fixed-term" } }),
      { Type = "TEXT_AREA", Props = { Name = "tasks", Label = "Tasks", Lines = 3, Required = true, UserPrompt = "The tasks." } },
      { Type = "TEXT_AREA", Props = { Name = "skills", Label = "What applicants need", Lines = 3, UserPrompt = "What applicants need." } },
      { Type = "SWITCH", Props = { Name = "namesSalary", Label = "Name the salary", Value = false, LabelOn = "Yes", LabelOff = "No", UserPrompt = "Whether to name the salary." } },
      {
        Type = "LAYOUT_GRID",
        Props = { Name = "pay", Spacing = 4, ShowWhen = { namesSalary = true } },
        Children = { salary("lowest", "Lowest yearly salary"), salary("highest", "Highest yearly salary") },
      },
      {
        Type = "LAYOUT_GRID",
        Props = { Name = "applying", Spacing = 4 },
        Children = {
          half(line("contact", "Address for applications", { InputType = "Email", Required = true })),
          half({ Type = "DATE_PICKER", Props = { Name = "deadline", Label = "Apply by", UserPrompt = "Last day to apply." } }),
        },
      },
    },
  },
}

function ASSISTANT.Validate(input)
  local messages = {}
  if input.namesSalary.Value and tonumber(input.highest.Value) < tonumber(input.lowest.Value) then
    messages.highest = "This is below the lowest salary."
  end
  -- Dates in the format yyyy-MM-dd compare as text.
  if input.start.Value ~= "" and input.deadline.Value > input.start.Value then
    messages.deadline = "This is after the first day."
  end
  return messages
end

TRANSLATIONS = {
  de = {
    ["Job posting"] = "Stellenanzeige",
    ["Writes an advertisement for an open position."] = "Schreibt die Anzeige für eine offene Stelle.",
    ["Describe the position, and get a posting to review."] = "Beschreiben Sie die Stelle, und Sie erhalten einen Entwurf der Anzeige.",
    ["Write posting"] = "Anzeige schreiben",
    ["Job title"] = "Stellenbezeichnung",
    ["Town and country"] = "Ort und Land",
    ["Contract"] = "Vertrag",
    ["Permanent"] = "Unbefristet",
    ["Fixed-term"] = "Befristet",
    ["Apprenticeship"] = "Ausbildung",
    ["First day"] = "Erster Arbeitstag",
    ["Length of the contract in months"] = "Vertragsdauer in Monaten",
    ["Tasks"] = "Aufgaben",
    ["What applicants need"] = "Anforderungen",
    ["Name the salary"] = "Gehalt nennen",
    ["Yes"] = "Ja",
    ["No"] = "Nein",
    ["Lowest yearly salary"] = "Jahresgehalt von",
    ["Highest yearly salary"] = "Jahresgehalt bis",
    ["EUR"] = "€",
    ["Address for applications"] = "E-Mail für Bewerbungen",
    ["Apply by"] = "Bewerbungsfrist",
    ["This is below the lowest salary."] = "Das liegt unter dem niedrigsten Gehalt.",
    ["This is after the first day."] = "Das liegt nach dem ersten Arbeitstag.",
  },
}
