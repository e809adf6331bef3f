ICON_SVG = [[<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="none" stroke="#2456c9" stroke-width="1.8" stroke-linecap="round" stroke-linejoin="round"><path d="M5 3h14v18l-3.5-2-3.5 2-3.5-2L5 21zM9 8h6M9 12h6"/></svg>]]
ID = "5899369b-f738-4e98-9912-14b07f426815"
NAME = "Expense report"
DESCRIPTION = "Writes a claim for any number of expenses."
VERSION = "1.0.0"
TYPE = "ASSISTANT"
AUTHORS = { "assistant-form" }
SUPPORT_CONTACT = "helpdesk@example.org"
SOURCE_URL = "https://example.org/assistants"
CATEGORIES = { "BUSINESS" }
TARGET_GROUPS = { "EVERYONE" }
IS_MAINTAINED = true
DEPRECATION_MESSAGE = ""

-- Shows rows: a layout with Repeat, a condition inside a row, a sum over all rows, and a message for one of them.

local function item(value, display)
  return { Value = value, Display = display }
end

local function column(width, child)
  return { Type = "LAYOUT_ITEM", Props = { Name = child.Props.Name .. "Column", Xs = 12, Sm = width }, Children = { child } }
end

local KINDS = { item("travel", "Travel"), item("hotel", "Hotel"), item("meal", "Business meal"), item("other", "Other") }

-- AI Studio shows one row, whose fields stand in input itself.
local function rowsOf(input)
  return input.expenses.Rows or { input }
end

-- The sum, or "". AI Studio ignores InputType, so there a field may hold a decimal comma, or no number.
local function total(input)
  local sum = 0
  for _, row in ipairs(rowsOf(input)) do
    local text = row.amount.Value:gsub(",", ".")
    local value = text == "" and 0 or tonumber(text)
    if not value then return "" end
    sum = sum + value
  end
  return sum > 0 and string.format("%.2f", sum) or ""
end

local function showTotal(input)
  return { state = { total = { Value = total(input) } } }
end

ASSISTANT = {
  Title = "Expense report",
  Description = "List what you have paid, and get a claim that is ready for the accounts department.",
  SystemPrompt = "You write short expense claims with a table of the expenses, in the language of the occasion. "
    .. "Keep all dates and amounts as they are given, and do not work out the total again.",
  SubmitText = "Write claim",
  AllowProfiles = false,
  UI = {
    Type = "FORM",
    Children = {
      { Type = "TEXT_AREA", Props = { Name = "occasion", Label = "Occasion", IsSingleLine = true, Required = true } },
      {
        Type = "LAYOUT_STACK",
        -- The layout's OnChanged runs when a row is added, removed or moved.
        Props = { Name = "expenses", Repeat = true, MaxRows = 50, RowLabel = "Expense", AddText = "Add an expense", OnChanged = showTotal },
        Children = {
          {
            Type = "LAYOUT_GRID",
            Props = { Name = "facts", Spacing = 4 },
            Children = {
              column(4, { Type = "DATE_PICKER", Props = { Name = "day", Label = "Date", Required = true, PickerVariant = "Dialog" } }),
              column(4, { Type = "DROPDOWN", Props = { Name = "kind", Label = "Kind", Default = KINDS[1], Items = KINDS } }),
              column(4, {
                Type = "TEXT_AREA",
                Props = {
                  Name = "amount", Label = "Amount", IsSingleLine = true, Required = true, InputType = "Number", Min = 0.01, Step = 0.01,
                  Adornment = "End", AdornmentText = "EUR", OnChanged = showTotal,
                },
              }),
            },
          },
          { Type = "TEXT_AREA", Props = { Name = "note", Label = "What for", IsSingleLine = true, MaxLength = 200 } },
          { Type = "TEXT_AREA", Props = { Name = "guests", Label = "Guests", IsSingleLine = true, Required = true, ShowWhen = { kind = "meal" } } },
        },
      },
      {
        Type = "TEXT_AREA",
        Props = { Name = "total", Label = "Total", IsSingleLine = true, ReadOnly = true, InputType = "Number", Adornment = "End", AdornmentText = "EUR" },
      },
    },
  },
}

function ASSISTANT.Validate(input)
  local messages = {}
  for number, row in ipairs(rowsOf(input)) do
    if row.kind.Value == "other" and not row.note.Value:find("%S") then
      messages[number] = { note = "Say what this was for." }
    end
  end
  return { expenses = messages }
end

function ASSISTANT.BuildPrompt(input)
  local lines = { "Write a claim for these expenses.", "", "Occasion: " .. input.occasion.Value, "" }
  for number, row in ipairs(rowsOf(input)) do
    local facts = { row.day.Value, row.kind.Display, row.amount.Value .. " EUR" }
    if row.note.Value:find("%S") then facts[#facts + 1] = row.note.Value end
    -- A hidden field keeps its entry.
    if row.kind.Value == "meal" then facts[#facts + 1] = "guests: " .. row.guests.Value end
    lines[#lines + 1] = number .. ". " .. table.concat(facts, "; ")
  end
  local sum = total(input)
  if sum ~= "" then lines[#lines + 1] = "\nTotal: " .. sum .. " EUR" end
  return table.concat(lines, "\n")
end

TRANSLATIONS = {
  de = {
    ["Expense report"] = "Spesenabrechnung",
    ["Writes a claim for any number of expenses."] = "Schreibt die Abrechnung für beliebig viele Ausgaben.",
    ["List what you have paid, and get a claim that is ready for the accounts department."] =
      "Tragen Sie ein, was Sie ausgelegt haben, und Sie erhalten eine fertige Abrechnung für die Buchhaltung.",
    ["Write claim"] = "Abrechnung schreiben",
    ["Occasion"] = "Anlass",
    ["Expense"] = "Ausgabe",
    ["Add an expense"] = "Ausgabe hinzufügen",
    ["Date"] = "Datum",
    ["Kind"] = "Art",
    ["Travel"] = "Fahrt",
    ["Hotel"] = "Hotel",
    ["Business meal"] = "Bewirtung",
    ["Other"] = "Sonstiges",
    ["Amount"] = "Betrag",
    ["EUR"] = "€",
    ["What for"] = "Wofür",
    ["Guests"] = "Gäste",
    ["Total"] = "Summe",
    ["Say what this was for."] = "Geben Sie an, wofür das war.",
  },
}
