-- Keeps the form's entries between calls, and makes a fresh `input` from them for each.
-- Most callbacks read a few entries of many, so an entry is copied when it is first asked for.
local inside = ...
local type, setmetatable = type, debug.setmetatable
local next, shapeIds, set, unfilled, fill = inside.nativeNext, inside.shapeIds, inside.set, inside.unfilled, inside.fill

-- Replaced and never changed, because a plugin may keep an earlier `input`.
local latestNames, latestEntries = {}, {}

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
    copied[name] = copied[name] or copy(entries[name], {})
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

-- The host reads a result without metamethods, and `return { state = input }` is a result that plugins may give.
function inside.fillResult(result)
  if type(result) ~= 'table' then return result end
  fill(result)
  for _, value in next, result do fill(value) end
  return result
end
