ICON_SVG = [[<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="none" stroke="#2456c9" stroke-width="1.8" stroke-linecap="round" stroke-linejoin="round"><path d="M8 7l-5 5 5 5M16 7l5 5-5 5M13.5 5l-3 14"/></svg>]]
ID = "fe24c44c-502c-454a-98e3-c3d722440c69"
NAME = "Code review"
DESCRIPTION = "Reviews a change before a colleague does."
VERSION = "1.0.0"
TYPE = "ASSISTANT"
AUTHORS = { "assistant-form" }
SUPPORT_CONTACT = "helpdesk@example.org"
SOURCE_URL = "https://example.org/assistants"
CATEGORIES = { "SOFTWARE_DEVELOPMENT" }
TARGET_GROUPS = { "EVERYONE" }
IS_MAINTAINED = true
DEPRECATION_MESSAGE = ""

local function item(value, display)
  return { Value = value, Display = display }
end

local TOPICS = {
  item("correctness", "Correctness"),
  item("security", "Security"),
  item("speed", "Speed"),
  item("readability", "Readability"),
  item("tests", "Tests"),
}

ASSISTANT = {
  Title = "Code review",
  Description = "Get a first review of your change before you ask a colleague.",
  SystemPrompt = "You review code. For each finding, name the place, say what goes wrong, and propose a fix.",
  SubmitText = "Review",
  AllowProfiles = true,
  UI = {
    Type = "FORM",
    Children = {
      { Type = "TEXT_AREA", Props = { Name = "change", Label = "Code or diff", Required = true, Counter = 0 } },
      { Type = "FILE_ATTACHMENTS", Props = { Name = "files", Heading = "Related files", UseSmallForm = true } },
      {
        Type = "DROPDOWN",
        Props = { Name = "topics", Label = "Look at", IsMultiselect = true, HasSelectAll = true, Default = TOPICS[1], Items = TOPICS },
      },
      {
        Type = "SWITCH",
        Props = {
          Name = "release",
          Label = "Stage",
          Value = false,
          LabelOn = "About to be released",
          LabelOff = "Work in progress",
          CheckedColor = "Warning",
          -- Code that is about to ship is also checked for security and tests.
          OnChanged = function(input)
            if not input.release.Value then return nil end
            local topics = input.topics.Value
            table.insert(topics, "security")
            table.insert(topics, "tests")
            return { state = { topics = { Value = topics } } }
          end,
        },
      },
      { Type = "WEB_CONTENT_READER", Props = { Name = "guide", Label = "Your team's style guide" } },
    },
  },
}

function ASSISTANT.BuildPrompt(input)
  local topics = #input.topics.Value > 0 and " for " .. table.concat(input.topics.Value, ", ") or ""
  local parts = {
    "Review this change" .. topics .. ".",
    input.release.Value and "It is about to be released: end with a clear go or no-go." or "It is work in progress: skip small matters of style.",
    "Change:\n" .. input.change.Value,
  }
  if input.guide.Value ~= "" then
    parts[#parts + 1] = "Our style guide:\n" .. input.guide.Value
  end
  return table.concat(parts, "\n\n")
end

TRANSLATIONS = {
  de = {
    ["Code review"] = "Code-Review",
    ["Reviews a change before a colleague does."] = "Prüft eine Änderung, bevor es das Team tut.",
    ["Get a first review of your change before you ask a colleague."] =
      "Lassen Sie Ihre Änderung vorab prüfen, bevor Sie das Team fragen.",
    ["Review"] = "Prüfen",
    ["Code or diff"] = "Code oder Diff",
    ["Related files"] = "Zugehörige Dateien",
    ["Look at"] = "Schwerpunkte",
    ["Correctness"] = "Korrektheit",
    ["Security"] = "Sicherheit",
    ["Speed"] = "Geschwindigkeit",
    ["Readability"] = "Lesbarkeit",
    ["Tests"] = "Tests",
    ["Stage"] = "Stand",
    ["About to be released"] = "Kurz vor der Freigabe",
    ["Work in progress"] = "In Arbeit",
    ["Your team's style guide"] = "Richtlinien Ihres Teams",
  },
}
