ICON_SVG = [[<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="none" stroke="#2456c9" stroke-width="1.8" stroke-linecap="round" stroke-linejoin="round"><path d="M4 5h16v11H10l-4 4v-4H4zM8 9h8M8 12h5"/></svg>]]
ID = "2d0afad2-eb88-4c79-a475-95d67dde2a8d"
NAME = "Reply to a customer"
DESCRIPTION = "Drafts an answer to a customer's message."
VERSION = "1.0.0"
TYPE = "ASSISTANT"
AUTHORS = { "assistant-form" }
SUPPORT_CONTACT = "helpdesk@example.org"
SOURCE_URL = "https://example.org/assistants"
CATEGORIES = { "BUSINESS", "WRITING" }
TARGET_GROUPS = { "EVERYONE" }
IS_MAINTAINED = true
DEPRECATION_MESSAGE = ""

-- This plugin has no BuildPrompt: each field's UserPrompt introduces its value in the default prompt.

local function item(value, display)
  return { Value = value, Display = display }
end

local TONES = { item("friendly", "Friendly"), item("formal", "Formal"), item("apologetic", "Apologetic") }
local LANGUAGES = { item("the customer's", "Same as the customer"), item("English", "English"), item("German", "German") }

-- A field's value is never translated, so a text that goes into one is looked up here. AI Studio has no FormLanguage.
local function translated(text)
  local language = FormLanguage and FormLanguage():match("^%a+")
  return (TRANSLATIONS[language or "en"] or {})[text] or text
end

-- A button that adds a stock point to what the user has written, once.
local function stockPoint(name, text, icon, point)
  return {
    Type = "BUTTON",
    Props = {
      Name = name,
      Text = text,
      Variant = "Outlined",
      Size = "Small",
      StartIcon = "Icons.Material.Outlined." .. icon,
      Action = function(input)
        local points, line = input.points.Value, "- " .. translated(point)
        if points:find(line, 1, true) then return nil end
        if points ~= "" and points:sub(-1) ~= "\n" then points = points .. "\n" end
        return { state = { points = { Value = points .. line } } }
      end,
    },
  }
end

ASSISTANT = {
  Title = "Reply to a customer",
  Description = "Say what the answer must contain. The wording is done for you.",
  SystemPrompt = "You draft replies for a support team. Promise nothing beyond the points that you are given.",
  SubmitText = "Draft reply",
  AllowProfiles = true,
  UI = {
    Type = "FORM",
    Children = {
      {
        Type = "TEXT_AREA",
        Props = { Name = "message", Label = "The customer's message", Required = true, UserPrompt = "Reply to this message." },
      },
      {
        Type = "TEXT_AREA",
        Props = { Name = "points", Label = "Points to make", Required = true, UserPrompt = "Make each of these points." },
      },
      {
        Type = "LAYOUT_STACK",
        Props = { Name = "stockPoints", IsRow = true, Spacing = 2 },
        Children = {
          stockPoint("refund", "Refund", "Payments", "We refund the full amount within five working days."),
          stockPoint("replacement", "Replacement", "LocalShipping", "We send a replacement free of charge."),
          stockPoint("call", "Call back", "Call", "We offer to call at a time that suits them."),
        },
      },
      {
        Type = "LAYOUT_STACK",
        Props = { Name = "style", IsRow = true, Breakpoint = "Xs", Stretch = "All", Spacing = 4, Class = "mt-2" },
        Children = {
          {
            Type = "DROPDOWN",
            Props = { Name = "tone", Label = "Tone", Default = TONES[1], Items = TONES, UserPrompt = "Use this tone." },
          },
          {
            Type = "DROPDOWN",
            Props = { Name = "language", Label = "Language", Default = LANGUAGES[1], Items = LANGUAGES, UserPrompt = "Write in this language." },
          },
        },
      },
      { Type = "PROVIDER_SELECTION", Props = { Name = "model", Label = "Model" } },
    },
  },
}

TRANSLATIONS = {
  de = {
    ["Reply to a customer"] = "Kundenanfrage beantworten",
    ["Drafts an answer to a customer's message."] = "Entwirft die Antwort auf eine Kundennachricht.",
    ["Say what the answer must contain. The wording is done for you."] =
      "Sagen Sie, was in der Antwort stehen muss. Das Formulieren wird Ihnen abgenommen.",
    ["Draft reply"] = "Antwort entwerfen",
    ["The customer's message"] = "Kundennachricht",
    ["Points to make"] = "Inhalt der Antwort",
    ["Refund"] = "Erstattung",
    ["We refund the full amount within five working days."] = "Wir erstatten den vollen Betrag innerhalb von fünf Werktagen.",
    ["Replacement"] = "Ersatz",
    ["We send a replacement free of charge."] = "Wir senden kostenlos Ersatz.",
    ["Call back"] = "Rückruf",
    ["We offer to call at a time that suits them."] = "Wir bieten einen Rückruf zur Wunschzeit an.",
    ["Tone"] = "Ton",
    ["Friendly"] = "Freundlich",
    ["Formal"] = "Förmlich",
    ["Apologetic"] = "Entschuldigend",
    ["Language"] = "Sprache",
    ["Same as the customer"] = "Wie in der Nachricht",
    ["English"] = "Englisch",
    ["German"] = "Deutsch",
    ["Model"] = "Modell",
  },
}
