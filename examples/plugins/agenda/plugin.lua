ICON_SVG = [[<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="none" stroke="#2456c9" stroke-width="1.8" stroke-linecap="round" stroke-linejoin="round"><path d="M4 6h16v14H4zM8 3.5v4M16 3.5v4M8 12h8M8 16h5"/></svg>]]
ID = "d9df8402-5d14-4454-a281-7eeefc273a49"
NAME = "Plan an agenda"
DESCRIPTION = "Lays out the topics of a meeting in time."
VERSION = "1.0.0"
TYPE = "ASSISTANT"
AUTHORS = { "assistant-form" }
SUPPORT_CONTACT = "helpdesk@example.org"
SOURCE_URL = "https://example.org/assistants"
CATEGORIES = { "BUSINESS" }
TARGET_GROUPS = { "EVERYONE" }
IS_MAINTAINED = true
DEPRECATION_MESSAGE = ""

-- Shows bounds, numbers, a section whose fields follow a choice, and checks across fields.

local function item(value, display)
  return { Value = value, Display = display or value }
end

local function half(child)
  return { Type = "LAYOUT_ITEM", Props = { Name = child.Props.Name .. "Column", Xs = 12, Sm = 6 }, Children = { child } }
end

local function minutesOf(time)
  local hours, minutes = time:match("^(%d+):(%d+)$")
  return hours and hours * 60 + minutes
end

-- One topic for each line, without a bullet that the user has typed. The sign of "-5 %" is no bullet.
local function topicsOf(input)
  local topics = {}
  for line in input.topics.Value:gmatch("[^\n]+") do
    local topic = line:gsub("^%s*[-–*•]+(%D)", "%1"):match("^%s*(.-)%s*$")
    if topic:find("[^-–*•]") then topics[#topics + 1] = topic end
  end
  return topics
end

local function time(name, label, value)
  return half({
    Type = "TIME_PICKER",
    Props = { Name = name, Label = label, Value = value, TimeFormat = "HH:mm", Required = true, Min = "06:00", Max = "22:00" },
  })
end

local function number(name, label, value, min, max)
  return half({
    Type = "TEXT_AREA",
    Props = { Name = name, Label = label, IsSingleLine = true, PrefillText = value, InputType = "Number", Min = min, Max = max, Step = 1 },
  })
end

local PLACES = { item("room", "In a room"), item("online", "Online"), item("both", "In a room and online") }
local MINUTES_PER_TOPIC = 5

ASSISTANT = {
  Title = "Plan an agenda",
  Description = "List your topics, and get a timetable to send out.",
  SystemPrompt = "You plan meetings. Give a table with a start time, a length and an expected result for each topic, in the language of the topics.",
  SubmitText = "Plan agenda",
  AllowProfiles = true,
  UI = {
    Type = "FORM",
    Children = {
      { Type = "TEXT_AREA", Props = { Name = "goal", Label = "Goal of the meeting", IsSingleLine = true, Required = true } },
      { Type = "TEXT_AREA", Props = { Name = "topics", Label = "Topics", Lines = 4, Required = true, HelperText = "One on each line." } },
      {
        Type = "LAYOUT_GRID",
        Props = { Name = "frame", Spacing = 4 },
        Children = {
          time("start", "Start", "09:00"),
          time("finish", "End", "10:30"),
          number("people", "Participants", "6", 2, 500),
          number("pause", "Breaks, in minutes", "0", 0, 180),
        },
      },
      { Type = "DROPDOWN", Props = { Name = "place", Label = "Where?", Appearance = "List", Default = PLACES[1], Items = PLACES } },
      {
        Type = "TEXT_AREA",
        Props = { Name = "room", Label = "Room", IsSingleLine = true, ShowWhen = { place = { "room", "both" } } },
      },
      {
        Type = "TEXT_AREA",
        Props = { Name = "link", Label = "Link", IsSingleLine = true, InputType = "Url", ShowWhen = { place = { "online", "both" } } },
      },
      { Type = "SWITCH", Props = { Name = "introductions", Label = "Round of introductions", Value = false, LabelOn = "Yes", LabelOff = "No" } },
    },
  },
}

function ASSISTANT.Validate(input)
  local length = minutesOf(input.finish.Value) - minutesOf(input.start.Value)
  if length <= 0 then return { finish = "The meeting must end after it starts." } end
  if #topicsOf(input) == 0 then return { topics = "Name at least one topic." } end
  local needed = #topicsOf(input) * MINUTES_PER_TOPIC + (tonumber(input.pause.Value) or 0)
  if needed > length then return { topics = "The meeting is too short for the breaks and five minutes for each topic." } end
end

function ASSISTANT.BuildPrompt(input)
  local lines = { ("Plan a meeting from %s to %s."):format(input.start.Value, input.finish.Value), "Place: " .. input.place.Display }
  local function add(label, field)
    if field.Value ~= "" and not field.Props.Hidden then lines[#lines + 1] = label .. ": " .. field.Value end
  end
  add("Goal", input.goal)
  add("Participants", input.people)
  add("Minutes for breaks", input.pause)
  add("Room", input.room)
  add("Link", input.link)
  if input.introductions.Value then lines[#lines + 1] = "Begin with a round of introductions." end
  return table.concat(lines, "\n") .. "\n\nTopics:\n- " .. table.concat(topicsOf(input), "\n- ")
end

TRANSLATIONS = {
  de = {
    ["Plan an agenda"] = "Tagesordnung planen",
    ["Lays out the topics of a meeting in time."] = "Verteilt die Themen einer Besprechung auf die Zeit.",
    ["List your topics, and get a timetable to send out."] = "Nennen Sie Ihre Themen, und Sie erhalten einen Zeitplan zum Verschicken.",
    ["Plan agenda"] = "Tagesordnung erstellen",
    ["Goal of the meeting"] = "Ziel der Besprechung",
    ["Topics"] = "Themen",
    ["One on each line."] = "Eines pro Zeile.",
    ["Start"] = "Beginn",
    ["End"] = "Ende",
    ["Participants"] = "Teilnehmende",
    ["Breaks, in minutes"] = "Pausen in Minuten",
    ["Where?"] = "Wo?",
    ["In a room"] = "Vor Ort",
    ["Online"] = "Online",
    ["In a room and online"] = "Vor Ort und online",
    ["Room"] = "Raum",
    ["Link"] = "Link",
    ["Round of introductions"] = "Vorstellungsrunde",
    ["Yes"] = "Ja",
    ["No"] = "Nein",
    ["The meeting must end after it starts."] = "Das Ende muss nach dem Beginn liegen.",
    ["Name at least one topic."] = "Nennen Sie mindestens ein Thema.",
    ["The meeting is too short for the breaks and five minutes for each topic."] =
      "Die Besprechung ist zu kurz für die Pausen und fünf Minuten je Thema.",
  },
}
