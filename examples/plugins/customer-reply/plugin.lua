ICON_SVG = [[<svg viewBox="0 0 24 24" fill="none" stroke="#2456c9" stroke-width="1.8" stroke-linecap="round" stroke-linejoin="round"><path d="M4 5h16v11H10l-4 4v-4H4zM8 9h8M8 12h5"/></svg>]]
ID = "2d0afad2-eb88-4c79-a475-95d67dde2a8d"
NAME = "Reply to a customer"
DESCRIPTION = "Drafts an answer to a customer's message."
VERSION = "1.0.0"
TYPE = "ASSISTANT"
AUTHORS = { "assistant-form" }
SUPPORT_CONTACT = "helpdesk@example.org"
SOURCE_URL = "https://example.org/assistants"
CATEGORIES = { "BUSINESS" }
TARGET_GROUPS = { "EVERYONE" }
IS_MAINTAINED = true
DEPRECATION_MESSAGE = ""

-- This plugin has no BuildPrompt: each field's UserPrompt introduces its value in the default prompt.

local function item(value, display)
  return { Value = value, Display = display }
end

local TONES = { item("friendly", "Friendly"), item("formal", "Formal"), item("apologetic", "Apologetic") }
local LANGUAGES = { item("the customer's", "Same as the customer"), item("English", "English"), item("German", "German") }

-- A button that adds a stock point to what the user has written.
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
        local points = input.points.Value
        if points ~= "" and points:sub(-1) ~= "\n" then points = points .. "\n" end
        return { state = { points = { Value = points .. "- " .. point } } }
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
        Props = { Name = "message", Label = "The customer's message", UserPrompt = "Reply to this message." },
      },
      {
        Type = "TEXT_AREA",
        Props = { Name = "points", Label = "Points to make", UserPrompt = "Make each of these points." },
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
