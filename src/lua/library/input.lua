-- Keeps the form's entries between calls, and makes a fresh `input` from them for each.
local inside = ...
local type, setmetatable = type, setmetatable
local next, shapeIds, set = inside.nativeNext, inside.shapeIds, inside.set

local names, entries = {}, {}

local function copy(original, copies)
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
  fields = function(entry)
    return type(entry.Value) == 'table' and copy(entry.Value, {}) or entry.Value
  end,
  meta = function(entry)
    local meta, props = {}, entry.Props or {}
    set(meta, 'Type', '', entry.Type)
    set(meta, 'Label', '', props.Label)
    set(meta, 'UserPrompt', '', props.UserPrompt)
    return meta
  end,
}

function inside.updateInput(changed, newNames)
  for name, entry in next, changed do
    if entry.Props == true then entry.Props = entries[name].Props end
    entries[name] = entry
  end
  if not newNames then return end
  local kept = {}
  for _, name in next, newNames do kept[name] = entries[name] end
  names, entries = newNames, kept
end

function inside.newInput()
  local input, older = {}, {}
  for index = 1, #names do set(input, names[index], '', copy(entries[names[index]], {})) end
  return setmetatable(input, {
    __index = function(_, key)
      local derive = OLDER[key]
      if derive and not older[key] then
        older[key] = {}
        for index = 1, #names do
          local entry = entries[names[index]]
          if entry.Value ~= nil then set(older[key], names[index], '', derive(entry)) end
        end
      end
      return older[key]
    end,
  })
end
