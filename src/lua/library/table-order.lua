-- Remembers in which order a table got its string keys, and walks tables in that order.
local inside = ...
local error, type, rawget, rawset, rawlen, nativeNext = error, type, rawget, rawset, rawlen, next
local setmetatable, metatableOf, sort, numberType = setmetatable, debug.getmetatable, table.sort, math.type
local keysOfShape = inside.keysOfShape

local function byTable() return setmetatable({}, { __mode = 'k' }) end

-- Most tables only ever need the number of their constructor's shape.
local shapeIds = byTable()
-- Once a table gains a key or is walked, it has an order: position to key, key to position, and these counters.
local orders = byTable()
local COUNT <const>, FIRST <const>, REMOVED <const> = 0, -1, -2
-- The keys that `next` is walking, until the table gains one.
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

local function orderOf(t)
  local order = orders[t]
  if order then return order end
  order = newOrder(t)
  local keys = shapeIds[t] and shapeKeys[shapeIds[t]]
  for position = 1, keys and #keys or 0 do
    if not order[keys[position]] then append(order, keys[position]) end
  end
  return order
end

-- A key that was removed, or removed and added again, leaves its old position behind.
local function keyAt(t, order, position)
  local key = order[position]
  if order[key] == position and rawget(t, key) ~= nil then return key end
end

local function noteRemoval(t)
  local order = orders[t]
  if not order then return end
  order[REMOVED] = order[REMOVED] + 1
  if order[REMOVED] < 32 or order[REMOVED] * 2 < order[COUNT] then return end
  local compact = newOrder(t)
  for position = order[FIRST], order[COUNT] do
    local key = keyAt(t, order, position)
    if key then append(compact, key) end
  end
end

local function failToIndex(value, name)
  error('attempt to index a ' .. type(value) .. ' value' .. (name == '' and '' or ' (' .. name .. ')'), 3)
end

local function set(t, key, name, value)
  if type(t) ~= 'table' then failToIndex(t, name) end
  if rawget(t, key) ~= nil then
    t[key] = value
    if value == nil and type(key) == 'string' then noteRemoval(t) end
    return
  end
  local metatable = metatableOf(t)
  local handler = metatable and rawget(metatable, '__newindex')
  if handler then
    if type(handler) == 'function' then return handler(t, key, value) end
    return set(handler, key, '', value)
  end
  if key == nil or key ~= key then error('table index is ' .. (key and 'NaN' or 'nil'), 2) end
  if value == nil then return end
  if type(key) == 'string' then append(orderOf(t), key) end
  walks[t], t[key] = nil, value
end

local function checkTable(value, functionName)
  if type(value) == 'table' then return end
  error("bad argument #1 to '" .. functionName .. "' (table expected, got " .. type(value) .. ')', 3)
end

function _G.rawset(t, key, value)
  checkTable(t, 'rawset')
  fill(t)
  if key == nil or key ~= key then error('table index is ' .. (key and 'NaN' or 'nil'), 2) end
  if value ~= nil and rawget(t, key) == nil then
    if type(key) == 'string' then append(orderOf(t), key) end
    walks[t] = nil
  end
  return rawset(t, key, value)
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
  if type(key) ~= 'string' then return key end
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

-- The list from 1, then strings as they came, then other numbers and untracked strings sorted, then the rest.
local function keysOf(t)
  fill(t)
  local keys, count = {}, 0
  while rawget(t, count + 1) ~= nil do
    count = count + 1
    keys[count] = count + 0.0
  end
  local length, order, numbers, strings, others = count, nil, nil, nil, nil
  for key in nativeNext, t do
    if type(key) == 'string' then
      order = order or orderOf(t)
      if not order[key] then
        strings = strings or {}
        strings[#strings + 1] = key
      end
    elseif type(key) ~= 'number' then
      others = others or {}
      others[#others + 1] = key
    elseif key < 1 or key > length or numberType(key) == 'float' then
      numbers = numbers or {}
      numbers[#numbers + 1] = key + 0.0
    end
  end
  for position = order and order[FIRST] or 1, order and order[COUNT] or 0 do
    keys[#keys + 1] = keyAt(t, order, position)
  end
  for group = 1, 3 do
    local rest = group == 1 and numbers or group == 2 and strings or group == 3 and others
    if rest and group < 3 then sort(rest) end
    for index = 1, rest and #rest or 0 do keys[#keys + 1] = rest[index] end
  end
  return keys
end

-- Spares `next(t) == nil` the cost of listing all keys.
local function quickFirstKey(t)
  if rawget(t, 1) ~= nil then return 1.0 end
  local order = orderOf(t)
  for position = order[FIRST], order[COUNT] do
    order[FIRST] = position
    local key = keyAt(t, order, position)
    if key then return key end
  end
end

local function isMissed(t, walk, key)
  return rawget(t, key) ~= nil and (walk.positions[key] or 0) < walk.first
end

function _G.next(t, key)
  checkTable(t, 'next')
  fill(t)
  local walk = walks[t]
  if key == nil then
    if nativeNext(t) == nil then return nil end
    -- `table.insert` and assignments to globals add keys unseen.
    if walk and (t == _ENV or isMissed(t, walk, 1) or isMissed(t, walk, rawlen(t))) then
      walk, walks[t] = nil, nil
    end
    local first = not walk and quickFirstKey(t)
    if first then return first, rawget(t, first) end
  end
  if not walk or (key ~= nil and not walk.positions[key] and rawget(t, key) ~= nil) then
    walk = { keys = keysOf(t), positions = {}, first = 1 }
    for position = 1, #walk.keys do walk.positions[walk.keys[position]] = position end
    walks[t] = walk
  end
  -- An unknown key was the first, and has been removed since.
  local keys, after = walk.keys, walk.positions[key]
  for position = after and after + 1 or walk.first, #keys do
    if not after then walk.first = position end
    local value = rawget(t, keys[position])
    if value ~= nil then return keys[position], value end
  end
  return nil
end

local function metamethod(value, name)
  local metatable = metatableOf(value)
  return metatable and rawget(metatable, name)
end

function _G.pairs(t)
  local custom = metamethod(t, '__pairs')
  if custom then return custom(t) end
  checkTable(t, 'pairs')
  local keys, position = keysOf(t), 0
  return function(_, previous)
    if previous == nil then position = 0 end
    while position < #keys do
      position = position + 1
      local value = rawget(t, keys[position])
      if value ~= nil then return keys[position], value end
    end
    return nil
  end, t, nil
end

local function nextItem(t, index)
  local value = rawget(t, index + 1)
  if value ~= nil then return index + 1, value end
  return nil
end

function _G.ipairs(t)
  local custom = metamethod(t, '__ipairs')
  if custom then return custom(t) end
  checkTable(t, 'ipairs')
  return nextItem, t, 0.0
end

local getmetatable = getmetatable
function _G.getmetatable(value)
  if type(value) == 'number' then return nil end
  if value == _ENV then fill(value) end
  return getmetatable(value)
end

inside.shapeIds, inside.orders, inside.keysOf, inside.nativeNext = shapeIds, orders, keysOf, nativeNext
inside.nativeRawget, inside.nativeRawset = rawget, rawset
inside.unfilled, inside.fill, inside.checkTable = unfilled, fill, checkTable
inside.set, inside.target, inside.computedKey, inside.metamethod = set, target, computedKey, metamethod
