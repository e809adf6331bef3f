ICON_SVG = [[<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="none" stroke="#2456c9" stroke-width="1.8" stroke-linecap="round" stroke-linejoin="round"><path d="M4 20l1-4L16.5 4.5a2.1 2.1 0 0 1 3 3L8 19zM14 7l3 3M13 20h7"/></svg>]]
ID = "1e8c1072-00fb-45ef-9ac4-dc11da92fba1"
NAME = "Rewrite"
DESCRIPTION = "Improves a text without changing what it says."
VERSION = "1.0.0"
TYPE = "ASSISTANT"
AUTHORS = { "assistant-form" }
SUPPORT_CONTACT = "helpdesk@example.org"
SOURCE_URL = "https://example.org/assistants"
CATEGORIES = { "COMMON", "WRITING" }
TARGET_GROUPS = { "EVERYONE" }
IS_MAINTAINED = true
DEPRECATION_MESSAGE = ""

-- Shows checkboxes, a condition on a multi-select, and a check across fields.

local function item(value, display)
  return { Value = value, Display = display or value }
end

local GOALS = {
  item("correct", "Correct spelling and grammar"),
  item("shorten", "Make it shorter"),
  item("expand", "Make it fuller"),
  item("tone", "Change the tone"),
}
local TONES = { item("plain", "Plain"), item("warm", "Warm"), item("formal", "Formal"), item("other", "Other") }

local function chosenGoals(input)
  local chosen = {}
  for _, goal in ipairs(input.goals.Value) do chosen[goal] = true end
  return chosen
end

ASSISTANT = {
  Title = "Rewrite",
  Description = "Keep what your text says, and improve how it says it.",
  SystemPrompt = "You edit texts. Keep their language, facts and names, and add nothing that was not asked for.",
  SubmitText = "Rewrite",
  AllowProfiles = true,
  UI = {
    Type = "FORM",
    Children = {
      { Type = "TEXT_AREA", Props = { Name = "text", Label = "Your text", Required = true, MaxLength = 20000 } },
      {
        Type = "DROPDOWN",
        Props = {
          Name = "goals", Label = "What should change?", IsMultiselect = true, Appearance = "List", Required = true,
          Default = GOALS[1], Items = GOALS,
        },
      },
      {
        Type = "DROPDOWN",
        Props = { Name = "tone", Label = "New tone", Default = TONES[1], Items = TONES, ShowWhen = { goals = "tone" } },
      },
      {
        Type = "TEXT_AREA",
        Props = {
          Name = "otherTone", Label = "Describe the tone", IsSingleLine = true, Required = true,
          ShowWhen = { tone = "other" },
        },
      },
      { Type = "SWITCH", Props = { Name = "explain", Label = "List the changes", Value = false, LabelOn = "Yes", LabelOff = "No" } },
    },
  },
}

function ASSISTANT.Validate(input)
  local goals = chosenGoals(input)
  if goals.shorten and goals.expand then return { goals = "Choose shorter or fuller, not both." } end
end

function ASSISTANT.BuildPrompt(input)
  local goals, lines = chosenGoals(input), { "Rewrite the text below." }
  local tone = input.tone.Value == "other" and input.otherTone.Value or input.tone.Value
  for _, goal in ipairs(GOALS) do
    if goals[goal.Value] then lines[#lines + 1] = "- " .. goal.Display .. (goal.Value == "tone" and ": " .. tone or "") end
  end
  if input.explain.Value then lines[#lines + 1] = "- After the text, list what you changed" end
  return table.concat(lines, "\n") .. "\n\nText:\n" .. input.text.Value
end

TRANSLATIONS = {
  de = {
    ["Rewrite"] = "Umformulieren",
    ["Improves a text without changing what it says."] = "Verbessert einen Text, ohne seine Aussage zu ändern.",
    ["Keep what your text says, and improve how it says it."] = "Die Aussage Ihres Textes bleibt, die Formulierung wird besser.",
    ["Your text"] = "Ihr Text",
    ["What should change?"] = "Was soll sich ändern?",
    ["Correct spelling and grammar"] = "Rechtschreibung und Grammatik korrigieren",
    ["Make it shorter"] = "Kürzer fassen",
    ["Make it fuller"] = "Ausführlicher fassen",
    ["Change the tone"] = "Den Ton ändern",
    ["New tone"] = "Neuer Ton",
    ["Plain"] = "Schlicht",
    ["Warm"] = "Herzlich",
    ["Formal"] = "Förmlich",
    ["Other"] = "Anders",
    ["Describe the tone"] = "Beschreiben Sie den Ton",
    ["List the changes"] = "Änderungen auflisten",
    ["Yes"] = "Ja",
    ["No"] = "Nein",
    ["Choose shorter or fuller, not both."] = "Wählen Sie kürzer oder ausführlicher, nicht beides.",
  },
}
