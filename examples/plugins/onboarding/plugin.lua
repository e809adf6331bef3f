ICON_SVG = [[<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="none" stroke="#2456c9" stroke-width="1.8" stroke-linecap="round" stroke-linejoin="round"><circle cx="9.5" cy="8" r="3.5"/><path d="M3 20a6.5 6.5 0 0 1 13 0M19 7v6M16 10h6"/></svg>]]
ID = "9e778899-6841-40d2-a4e5-73e3f4c1a1b8"
NAME = "Onboarding"
DESCRIPTION = "Plans a new colleague's first weeks."
VERSION = "1.0.0"
TYPE = "ASSISTANT"
AUTHORS = { "assistant-form" }
SUPPORT_CONTACT = "helpdesk@example.org"
SOURCE_URL = "https://example.org/assistants"
CATEGORIES = { "BUSINESS" }
TARGET_GROUPS = { "EVERYONE" }
IS_MAINTAINED = true
DEPRECATION_MESSAGE = ""

-- Shows steps: an accordion with Appearance = "Steps", a step that most users skip, and a check across steps.

local function item(value, display)
  return { Value = value, Display = display }
end

local function line(name, label, isRequired)
  return { Type = "TEXT_AREA", Props = { Name = name, Label = label, IsSingleLine = true, Required = isRequired } }
end

local function step(props, children)
  return { Type = "LAYOUT_ACCORDION_SECTION", Props = props, Children = children }
end

local PLACES = { item("office", "In the office"), item("hybrid", "In the office and at home"), item("remote", "At home") }
local EQUIPMENT = { item("laptop", "Laptop"), item("phone", "Mobile phone"), item("headset", "Headset"), item("screen", "Second screen") }

ASSISTANT = {
  Title = "Onboarding",
  Description = "Answer a few questions about a new colleague, and get a plan for the first weeks.",
  SystemPrompt = "You plan onboardings, in the language of the goals: a checklist for before the first day, then a plan week by week. "
    .. "Use only the people and dates that are given.",
  SubmitText = "Write plan",
  AllowProfiles = false,
  UI = {
    Type = "FORM",
    Children = {
      {
        Type = "LAYOUT_ACCORDION",
        Props = { Name = "steps", Appearance = "Steps" },
        Children = {
          -- IsExpanded is for AI Studio, which shows a plain accordion.
          step({ Name = "positionStep", HeaderText = "Position", IsExpanded = true }, {
            line("role", "Job title", true),
            line("team", "Team", true),
            { Type = "DATE_PICKER", Props = { Name = "start", Label = "First day", Required = true, PickerVariant = "Dialog" } },
            { Type = "SWITCH", Props = { Name = "isLead", Label = "Will lead a team", Value = false } },
          }),
          step({ Name = "placeStep", HeaderText = "Workplace" }, {
            { Type = "DROPDOWN", Props = { Name = "place", Label = "Place of work", Appearance = "List", Default = PLACES[1], Items = PLACES } },
            {
              Type = "DROPDOWN",
              Props = { Name = "equipment", Label = "Equipment", Appearance = "List", IsMultiselect = true, Default = EQUIPMENT[1], Items = EQUIPMENT },
            },
          }),
          step({ Name = "leadStep", HeaderText = "Leadership", ShowWhen = { isLead = true } }, {
            {
              Type = "TEXT_AREA",
              Props = { Name = "reports", Label = "People in the team", IsSingleLine = true, Required = true, InputType = "Number", Min = 1, Step = 1 },
            },
            line("handover", "Who hands over?", false),
          }),
          step({ Name = "goalStep", HeaderText = "Goals" }, {
            { Type = "TEXT_AREA", Props = { Name = "goals", Label = "Goals for the first weeks", Required = true, Lines = 4, MaxLength = 2000 } },
            { Type = "DATE_PICKER", Props = { Name = "review", Label = "First review", PickerVariant = "Dialog" } },
          }),
        },
      },
    },
  },
}

-- "Next" runs this too, while the fields of later steps are still empty.
function ASSISTANT.Validate(input)
  if input.review.Value ~= "" and input.review.Value <= input.start.Value then
    return { review = "The review must come after the first day." }
  end
end

function ASSISTANT.BuildPrompt(input)
  local lines = { "Plan this onboarding.", "" }
  local function add(label, value)
    if value:find("%S") then lines[#lines + 1] = label .. ": " .. value end
  end
  add("Job title", input.role.Value)
  add("Team", input.team.Value)
  add("First day", input.start.Value)
  add("Place of work", input.place.Display)
  add("Equipment", table.concat(input.equipment.Display, ", "))
  -- A hidden step keeps its entries.
  if input.isLead.Value then
    add("People to lead", input.reports.Value)
    add("Handover by", input.handover.Value)
  end
  add("First review", input.review.Value)
  add("Goals", input.goals.Value)
  return table.concat(lines, "\n")
end

TRANSLATIONS = {
  de = {
    ["Onboarding"] = "Einarbeitung",
    ["Plans a new colleague's first weeks."] = "Plant die ersten Wochen für ein neues Teammitglied.",
    ["Answer a few questions about a new colleague, and get a plan for the first weeks."] =
      "Beantworten Sie einige Fragen zum neuen Teammitglied, und Sie erhalten einen Plan für die ersten Wochen.",
    ["Write plan"] = "Plan schreiben",
    ["Position"] = "Stelle",
    ["Job title"] = "Stellenbezeichnung",
    ["Team"] = "Team",
    ["First day"] = "Erster Arbeitstag",
    ["Will lead a team"] = "Wird ein Team leiten",
    ["Workplace"] = "Arbeitsplatz",
    ["Place of work"] = "Arbeitsort",
    ["In the office"] = "Im Büro",
    ["In the office and at home"] = "Im Büro und zu Hause",
    ["At home"] = "Zu Hause",
    ["Equipment"] = "Ausstattung",
    ["Laptop"] = "Laptop",
    ["Mobile phone"] = "Mobiltelefon",
    ["Headset"] = "Headset",
    ["Second screen"] = "Zweiter Bildschirm",
    ["Leadership"] = "Führung",
    ["People in the team"] = "Personen im Team",
    ["Who hands over?"] = "Wer übergibt?",
    ["Goals"] = "Ziele",
    ["Goals for the first weeks"] = "Ziele für die ersten Wochen",
    ["First review"] = "Erstes Feedbackgespräch",
    ["The review must come after the first day."] = "Das Gespräch muss nach dem ersten Arbeitstag liegen.",
  },
}
