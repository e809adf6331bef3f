ICON_SVG = [[<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="none" stroke="#2456c9" stroke-width="1.8" stroke-linecap="round" stroke-linejoin="round"><path d="M4 8h16v12H4zM9 8V4.5h6V8M8 8v12M16 8v12"/></svg>]]
ID = "4291e6f3-a2a6-478e-9517-2d37c1ea3ebd"
NAME = "Travel request"
DESCRIPTION = "Writes a request for a business trip."
VERSION = "1.0.0"
TYPE = "ASSISTANT"
AUTHORS = { "assistant-form" }
SUPPORT_CONTACT = "helpdesk@example.org"
SOURCE_URL = "https://example.org/assistants"
CATEGORIES = { "BUSINESS", "TRAVEL" }
TARGET_GROUPS = { "EVERYONE" }
IS_MAINTAINED = true
DEPRECATION_MESSAGE = ""

local function item(value, display)
  return { Value = value, Display = display }
end

local function half(child)
  return { Type = "LAYOUT_ITEM", Props = { Name = child.Props.Name .. "Column", Xs = 12, Sm = 6 }, Children = { child } }
end

local MEANS = { item("train", "Train"), item("plane", "Plane"), item("car", "Company car"), item("taxi", "Taxi") }

-- The sum of the costs, or "". AI Studio ignores InputType, so there a field may hold a decimal comma, or no number.
local function total(input)
  local sum = 0
  for _, name in ipairs({ "fares", "hotel" }) do
    local text = input[name].Value:gsub(",", ".")
    local value = text == "" and 0 or tonumber(text)
    if not value then return "" end
    sum = sum + value
  end
  return sum > 0 and string.format("%.2f", sum) or ""
end

local function showTotal(input)
  return { state = { total = { Value = total(input) } } }
end

local function amount(name, label)
  return half({
    Type = "TEXT_AREA",
    Props = {
      Name = name, Label = label, IsSingleLine = true, InputType = "Number", Min = 0, Step = 0.01,
      Adornment = "End", AdornmentText = "EUR", OnChanged = showTotal,
    },
  })
end

ASSISTANT = {
  Title = "Travel request",
  Description = "Give the facts of your trip, and get a request that your manager can approve at a glance.",
  SystemPrompt = "You write short, factual requests for business trips, in the language of the purpose. Keep all dates and amounts as they are given.",
  SubmitText = "Write request",
  AllowProfiles = false,
  UI = {
    Type = "FORM",
    Children = {
      { Type = "HEADING", Props = { Text = "The trip", Level = 2 } },
      {
        Type = "LAYOUT_GRID",
        Props = { Name = "trip", Spacing = 4 },
        Children = {
          half({
            Type = "TEXT_AREA",
            Props = { Name = "destination", Label = "Destination", IsSingleLine = true, Required = true, AdornmentIcon = "Icons.Material.Outlined.Place" },
          }),
          half({
            Type = "DATE_RANGE_PICKER",
            Props = { Name = "dates", Label = "Dates", Required = true, PlaceholderStart = "From", PlaceholderEnd = "To", PickerVariant = "Dialog" },
          }),
          half({
            Type = "DROPDOWN",
            Props = { Name = "means", Label = "Travelling by", IsMultiselect = true, Required = true, Default = MEANS[1], Items = MEANS },
          }),
          half({ Type = "TIME_PICKER", Props = { Name = "arrival", Label = "First appointment", Value = "09:00", PickerVariant = "Dialog" } }),
        },
      },
      { Type = "TEXT_AREA", Props = { Name = "purpose", Label = "Purpose", Required = true, MaxLength = 600 } },
      { Type = "HEADING", Props = { Text = "Costs", Level = 2 } },
      {
        Type = "LAYOUT_GRID",
        Props = { Name = "costs", Spacing = 4 },
        Children = { amount("fares", "Fares"), amount("hotel", "Hotel") },
      },
      {
        Type = "TEXT_AREA",
        Props = { Name = "total", Label = "Total", IsSingleLine = true, ReadOnly = true, InputType = "Number", Adornment = "End", AdornmentText = "EUR" },
      },
    },
  },
}

function ASSISTANT.BuildPrompt(input)
  local lines = { "Write a request for this business trip.", "" }
  local function add(label, value, unit)
    if value ~= "" then lines[#lines + 1] = label .. ": " .. value .. (unit or "") end
  end
  add("Destination", input.destination.Value)
  add("Dates", input.dates.Value)
  add("Travelling by", table.concat(input.means.Display, ", "))
  add("First appointment", input.arrival.Value)
  add("Purpose", input.purpose.Value)
  add("Fares", input.fares.Value, " EUR")
  add("Hotel", input.hotel.Value, " EUR")
  add("Total", total(input), " EUR")
  return table.concat(lines, "\n")
end

TRANSLATIONS = {
  de = {
    ["Travel request"] = "Dienstreiseantrag",
    ["Writes a request for a business trip."] = "Schreibt den Antrag für eine Dienstreise.",
    ["Give the facts of your trip, and get a request that your manager can approve at a glance."] =
      "Nennen Sie die Eckdaten Ihrer Reise, und Sie erhalten einen Antrag, der sich auf einen Blick genehmigen lässt.",
    ["Write request"] = "Antrag schreiben",
    ["The trip"] = "Die Reise",
    ["Destination"] = "Reiseziel",
    ["Dates"] = "Zeitraum",
    ["From"] = "Von",
    ["To"] = "Bis",
    ["Travelling by"] = "Verkehrsmittel",
    ["Train"] = "Bahn",
    ["Plane"] = "Flugzeug",
    ["Company car"] = "Dienstwagen",
    ["Taxi"] = "Taxi",
    ["First appointment"] = "Erster Termin",
    ["Purpose"] = "Zweck",
    ["Costs"] = "Kosten",
    ["Fares"] = "Fahrtkosten",
    ["Hotel"] = "Hotel",
    ["Total"] = "Summe",
    ["EUR"] = "€",
  },
}
