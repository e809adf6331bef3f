-- Remembers in which order a table got its string keys. Every assignment to a field or a global comes through here.
local inside = ...
local error, type, rawget, rawset, nativeNext = error, type, rawget, rawset, next
local setmetatable, metatableOf, sort = setmetatable, debug.getmetatable, table.sort
local keysOfShape = inside.keysOfShape

local function byTable() return setmetatable({}, { __mode = 'k' }) end

-- Most tables only ever need the number of their constructor's shape.
local shapeIds = byTable()
-- Those that were given a metatable. A value with a shape that is not among them is a plain table, which is much
-- quicker to learn in this way than by calls of `type` and `getmetatable`.
local special = byTable()
-- Once a table gains a key or is walked, it has an order: position to key, key to position, and these counters.
local orders = byTable()
local COUNT <const>, FIRST <const>, REMOVED <const> = 0, -1, -2
-- What `walks.lua` knows of a table's other keys.
local walks = byTable()

-- Tables that stay empty until they are walked or changed, each with the function that fills it.
local unfilled = byTable()

local function fill(t)
  local filler = unfilled[t]
  if not filler then return end
  unfilled[t] = nil
  filler()
end

local shapeKeys = setmetatable({}, {
  __index = function(known, id)
    known[id] = keysOfShape(id)
    return known[id]
  end,
})

local function append(order, key)
  local count = order[COUNT] + 1
  order[COUNT], order[count], order[key] = count, key, count
end

local function newOrder(t)
  local order = { [COUNT] = 0, [FIRST] = 1, [REMOVED] = 0 }
  orders[t] = order
  return order
end

-- The keys of a table that the library made start in alphabetical order.
local function firstKeys(t)
  if shapeIds[t] then return shapeKeys[shapeIds[t]] end
  local keys = {}
  for key in nativeNext, t do
    if type(key) == 'string' then keys[#keys + 1] = key end
  end
  sort(keys)
  return keys
end

local function orderOf(t)
  local order = orders[t]
  if order then return order end
  order = newOrder(t)
  local keys = firstKeys(t)
  for position = 1, #keys do
    if not order[keys[position]] then append(order, keys[position]) end
  end
  return order
end

-- A removed key keeps its position until it is added again, so that a walk can go on from it. No walk goes on after a
-- key is added, so that is the time to drop them.
local function compacted(t, order)
  local compact = newOrder(t)
  for position = order[FIRST], order[COUNT] do
    local key = order[position]
    if key and rawget(t, key) ~= nil then append(compact, key) end
  end
  return compact
end

-- Comes before a table gains the key.
local function noteKey(t, key)
  local walk = walks[t]
  if type(key) ~= 'string' then return walk and inside.addToWalk(t, key) end
  local order = orders[t] or orderOf(t)
  if order[REMOVED] > 32 and order[REMOVED] * 2 > order[COUNT] then order = compacted(t, order) end
  local count, old = order[COUNT] + 1, order[key]
  if old then order[old] = false end
  order[COUNT], order[count], order[key] = count, key, count
  if walk and walk.last > 0 then inside.addToWalk(t, key) end
  -- A survey of a growing table is cheap now, and spares each walk a search for other keys.
  if count == 64 then inside.surveyed(t) end
end

local function noteRemoval(t, key)
  local order, walk = orders[t], walks[t]
  if order then order[REMOVED] = order[REMOVED] + 1 end
  if walk and type(key) == 'number' and key <= walk.last then walk.hasHoles = true end
end

local function failToIndex(value, name)
  error('attempt to index a ' .. type(value) .. ' value' .. (name == '' and '' or ' (' .. name .. ')'), 3)
end

local function metamethod(value, name)
  local metatable = metatableOf(value)
  return metatable and rawget(metatable, name)
end

local function set(t, key, name, value)
  local old
  if shapeIds[t] and not special[t] then
    old = t[key]
  else
    for depth = 1, 100 do
      if type(t) ~= 'table' then failToIndex(t, name) end
      old = rawget(t, key)
      local handler = old == nil and metamethod(t, '__newindex')
      if not handler then break end
      if type(handler) == 'function' then return handler(t, key, value) end
      if depth == 100 then error('loop in settable', 2) end
      t, name = handler, ''
    end
  end
  if old == nil then
    if key == nil or key ~= key then error('table index is ' .. (key and 'NaN' or 'nil'), 2) end
    if value == nil then return end
    noteKey(t, key)
  elseif value == nil then
    noteRemoval(t, key)
  end
  t[key] = value
end

local function checkTable(value, functionName)
  if type(value) == 'table' then return end
  error("bad argument #1 to '" .. functionName .. "' (table expected, got " .. type(value) .. ')', 3)
end

local function setRaw(t, key, value)
  if key == nil or key ~= key then error('table index is ' .. (key and 'NaN' or 'nil'), 2) end
  if rawget(t, key) == nil then
    if value ~= nil then noteKey(t, key) end
  elseif value == nil then
    noteRemoval(t, key)
  end
  return rawset(t, key, value)
end

function _G.rawset(t, key, value)
  checkTable(t, 'rawset')
  fill(t)
  return setRaw(t, key, value)
end

function _G.rawget(t, key)
  if not shapeIds[t] then
    checkTable(t, 'rawget')
    fill(t)
  end
  return rawget(t, key)
end

function _G.setmetatable(t, ...)
  if not shapeIds[t] then
    checkTable(t, 'setmetatable')
    fill(t)
  end
  special[t] = true
  return setmetatable(t, ...)
end

local getmetatable, rawequal = getmetatable, rawequal
function _G.getmetatable(value)
  if type(value) == 'number' then return nil end
  if rawequal(value, _ENV) then fill(value) end
  return getmetatable(value)
end

-- Stands in for a table among several targets of one assignment.
local TABLE = {}
local Target = { __newindex = function(target, key, value) return set(target[TABLE], key, '', value) end }
local function target(t, name)
  if type(t) ~= 'table' then failToIndex(t, name) end
  return setmetatable({ [TABLE] = t }, Target)
end

-- Stands in for a computed key until its constructor is done.
local Computed = {}
local function computedKey(key, position)
  if not position or type(key) ~= 'string' then return key end
  return setmetatable({ key, position }, Computed)
end

debug.setmetatable(0, {
  __shr = function(t, id)
    shapeIds[t] = id
    return t
  end,
  __shl = function(t, id)
    local keys, computed, order = shapeKeys[id], {}, newOrder(t)
    for key in nativeNext, t do
      if metatableOf(key) == Computed then computed[key[2]] = key end
    end
    local values = {}
    for position = 1, #keys do
      local standIn = computed[position]
      local key = standIn and standIn[1] or keys[position]
      if key then values[key] = t[standIn or key] end
      if key and not order[key] then append(order, key) end
      if standIn then t[standIn] = nil end
    end
    for key, value in nativeNext, values do t[key] = value end
    shapeIds[t] = id
    return t
  end,
})

inside.shapeIds, inside.special, inside.orders, inside.walks, inside.orderOf = shapeIds, special, orders, walks, orderOf
inside.unfilled, inside.fill, inside.checkTable, inside.metamethod = unfilled, fill, checkTable, metamethod
inside.set, inside.setRaw, inside.target, inside.computedKey = set, setRaw, target, computedKey
inside.shapeKeys, inside.nativeNext, inside.nativeRawget = shapeKeys, nativeNext, rawget
