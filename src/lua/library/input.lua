-- Keeps the form's entries between calls, and makes a fresh `input` from them for each.
-- Most callbacks read a few entries of many, so an entry is copied when it is first asked for.
local inside = ...
local type, error, setmetatable = type, error, debug.setmetatable
local next, shapeIds, set, unfilled, fill = inside.nativeNext, inside.shapeIds, inside.set, inside.unfilled, inside.fill

-- Replaced and never changed, because a plugin may keep an earlier `input`.
local latestNames, latestEntries = {}, {}

-- The number of each row in the latest `input`, by the name of its list.
local rowNumbers = {}

local function copy(original, copies)
  if type(original) ~= 'table' then return original end
  local result = {}
  copies[original], shapeIds[result] = result, shapeIds[original]
  for key, value in next, original do
    if type(value) == 'table' then value = copies[value] or copy(value, copies) end
    result[key] = value
  end
  return result
end

-- Rows share their unchanged Props, so each is copied by itself.
local function copyEntry(name, entry)
  if not entry.Rows then return copy(entry, {}) end
  local rows, numbers = {}, {}
  for number, row in next, entry.Rows do
    rows[number] = copy(row, {})
    numbers[rows[number]] = number
  end
  rowNumbers[name], shapeIds[rows] = numbers, shapeIds[entry.Rows]
  return copy(entry, { [entry.Rows] = rows })
end

-- What `input.fields` and `input.meta` of the older API hold for an entry.
local OLDER = {
  fields = function(entry) return copy(entry.Value, {}) end,
  meta = function(entry)
    local meta, props = {}, entry.Props or {}
    set(meta, 'Type', '', entry.Type)
    set(meta, 'Label', '', props.Label)
    set(meta, 'UserPrompt', '', props.UserPrompt)
    return meta
  end,
}

function inside.updateInput(changed, names)
  if not names and next(changed) == nil then return end
  local entries = {}
  latestNames = names or latestNames
  for _, name in next, latestNames do
    local entry = changed[name] or latestEntries[name]
    if entry.Props == true then entry.Props = latestEntries[name].Props end
    entries[name] = entry
  end
  latestEntries = entries
end

function inside.newInput()
  local names, entries = latestNames, latestEntries
  rowNumbers = {}
  local input, copied, older, metatable = {}, {}, {}, {}

  local function olderTable(_, key)
    local derive = OLDER[key]
    if derive and not older[key] then
      older[key] = {}
      for index = 1, #names do
        local entry = entries[names[index]]
        if entry.Value ~= nil then set(older[key], names[index], '', derive(entry)) end
      end
    end
    return older[key]
  end

  local function entryOf(_, name)
    if not entries[name] then return olderTable(input, name) end
    copied[name] = copied[name] or copyEntry(name, entries[name])
    return copied[name]
  end

  metatable.__index = entryOf
  function metatable.__newindex(_, key, value)
    fill(input)
    return set(input, key, '', value)
  end
  unfilled[input] = function()
    metatable.__index, metatable.__newindex = olderTable, nil
    for index = 1, #names do set(input, names[index], '', entryOf(input, names[index])) end
  end
  return setmetatable(input, metatable)
end

local function field(t, key)
  if type(t) == 'table' then return inside.nativeRawget(t, key) end
end

-- The host closes the gaps in a list, but the keys of `Validate`'s messages for rows are the rows' numbers.
local function fillGaps(messages, count)
  local hasLater = false
  for key in next, messages do hasLater = hasLater or type(key) == 'number' and key > count end
  for number = count, 1, -1 do
    if field(messages, number) ~= nil then hasLater = true
    elseif hasLater then inside.setRaw(messages, number, false) end
  end
end

-- `{ [2] = … }` is meant to change one row, and would replace all.
local function hasGaps(rows)
  for key in next, rows do
    if type(key) == 'number' and key ~= 1 and (key < 1 or field(rows, key - 1) == nil) then return true end
  end
end

-- A row of `input` that a callback hands back gets its number as its first item, so that the host can keep that row.
local function markRows(rows, numbers)
  for _, row in next, rows do
    if numbers[row] then inside.setRaw(row, 1, numbers[row]) end
  end
end

-- The host reads a result without metamethods, and `return { state = input }` is a result that plugins may give.
function inside.fillResult(result)
  if type(result) ~= 'table' then return result end
  fill(result)
  for name, value in next, result do
    fill(value)
    local rows = field(latestEntries[name], 'Rows')
    if rows and field(value, 0) then error('the rows of "' .. name .. '" are numbered from 1, not from 0', 0) end
    if rows and type(value) == 'table' then fillGaps(value, #rows) end
  end
  local state = field(result, 'state')
  if type(state) ~= 'table' then return result end
  for name, update in next, state do
    local rows = field(latestEntries[name], 'Rows') and field(update, 'Rows')
    if type(rows) == 'table' then
      if hasGaps(rows) then error('Rows replaces all rows of "' .. name .. '", so it must list them from 1, without gaps', 0) end
      markRows(rows, rowNumbers[name] or {})
    end
  end
  return result
end
