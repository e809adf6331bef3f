-- `next`, `pairs` and `ipairs`. A walk gives the list from 1, then strings as they came, then other numbers ascending,
-- then the rest. It looks no further ahead than it must, because many walks end at the first key.
local inside = ...
local error, type, rawlen, sort = error, type, rawlen, table.sort
local rawget, nativeNext, numberAfter = inside.nativeRawget, inside.nativeNext, inside.numberAfter
local shapeIds, special, orders, orderOf = inside.shapeIds, inside.special, inside.orders, inside.orderOf
local walks, fill, checkTable, metamethod = inside.walks, inside.fill, inside.checkTable, inside.metamethod
local COUNT <const>, FIRST <const> = 0, -1

-- For `next`, the list lies from `first` to `last`, also once items have been removed, until the table gains a key.
local function walkOf(t)
  local walk = walks[t]
  if not walk then
    walk = { first = 1, last = 0 }
    walks[t] = walk
  end
  return walk
end

-- For a key that is no string. Gives whether it is a number.
local function noteKind(walk, key)
  if type(key) ~= 'number' then
    walk.hasOthers = true
    return false
  end
  if key % 1 ~= 0 then walk.hasFractions = true end
  if not walk.most or key > walk.most then walk.most = key end
  return true
end

local function surveyed(t)
  local walk = walkOf(t)
  if walk.numbers then return walk end
  local sorted, count, size, isSorted = {}, 0, 0, true
  for key in nativeNext, t do
    size = size + 1
    if type(key) ~= 'string' and noteKind(walk, key) then
      isSorted = isSorted and key == walk.most
      count = count + 1
      sorted[count] = key + 0.0
    end
  end
  if not isSorted then sort(sorted) end
  walk.numbers, walk.room = inside.newNumbers(sorted), size + 32
  return walk
end

function inside.addToWalk(t, key)
  local walk = walks[t]
  if walk.hasHoles or walk.last > 0 and rawget(t, walk.last) == nil then walk.first, walk.last, walk.hasHoles = 1, 0, false end
  if not walk.numbers or type(key) == 'string' then return end
  walk.room = walk.room - 1
  -- By now a new survey is paid for, and it forgets the keys that were removed.
  if walk.room < 0 then
    walks[t] = nil
  elseif noteKind(walk, key) then
    inside.addNumber(walk.numbers, t, key + 0.0)
  end
end

-- The entry after this key, among those that are neither strings nor in the list up to `last`.
local function restAfter(t, key, last, most)
  local walk = walks[t]
  if not (walk and walk.numbers) then walk = surveyed(t) end
  if key == nil or type(key) == 'number' then
    key = numberAfter(walk.numbers, t, key)
    while key and key >= 1 and key <= last and key % 1 == 0 do
      key = numberAfter(walk.numbers, t, walk.hasFractions and key or last)
    end
    if key and key <= (most or key) then return key, rawget(t, key) end
    key = nil
  end
  if not walk.hasOthers then return nil end
  for other, value in nativeNext, t, key do
    local kind = type(other)
    if kind ~= 'string' and kind ~= 'number' then return other, value end
  end
  return nil
end

local function next(t, key)
  local isPlain = shapeIds[t] and not special[t]
  if not isPlain then
    checkTable(t, 'next')
    fill(t)
  end
  local kind, walk = type(key), walks[t]
  local order, position
  if kind == 'string' then
    order = orders[t] or orderOf(t)
    position = order[key] or error("invalid key to 'next'", 2)
  elseif key == nil then
    local value
    if isPlain then value = t[1] else value = rawget(t, 1) end
    if value ~= nil then return 1.0, value end
    for index = walk and walk.first or 1, walk and walk.last or 0 do
      walk.first, value = index, rawget(t, index)
      if value ~= nil then return index + 0.0, value end
    end
    if not (walk or orders[t]) and nativeNext(t) == nil then return nil end
  else
    walk = walk or walkOf(t)
    local last = walk.last
    if kind ~= 'number' or key < 1 or key % 1 ~= 0 then return restAfter(t, key, last) end
    if last == 0 and key == 1 then last = 1 end
    while last <= key and rawget(t, last + 1) ~= nil do last = last + 1 end
    walk.last = last
    if key > last then return restAfter(t, key, last) end
    for index = key + 1.0, last do
      local value = rawget(t, index)
      if value ~= nil then return index, value end
    end
  end
  order = order or orderOf(t)
  for at = position and position + 1 or order[FIRST], order[COUNT] do
    if not position then order[FIRST] = at end
    local name, value = order[at]
    if isPlain then value = t[name] else value = rawget(t, name) end
    if name and value ~= nil then return name, value end
  end
  return restAfter(t, nil, walk and walk.last or 0)
end

-- Whether a table has more than strings and a list up to `last`. Most have not, and are spared a survey.
local function hasRest(t, last)
  local expected = 1
  for key in nativeNext, t do
    if key == expected and key <= last then
      expected = expected + 1
    elseif type(key) ~= 'string' and not (type(key) == 'number' and key >= 1 and key <= last and key % 1 == 0) then
      return true
    end
  end
end

-- Gives what `next` gives, faster. Its ends are fixed beforehand, so that a loop that adds keys comes to an end.
local function entries(t, isPlain)
  local size, order = rawlen(t), orders[t]
  local count = order and order[COUNT]
  local last, position, current, most = 0, nil, nil, nil
  return function(state, previous)
    if previous ~= current or state ~= t then return next(state, previous) end
    local value
    if last < size then
      if isPlain then value = t[last + 1] else value = rawget(t, last + 1) end
      if value ~= nil then
        last = last + 1
        current = last + 0.0
        return current, value
      end
      size = 0
    end
    if not position then
      -- A plain list needs no order.
      order = order or (not shapeIds[t] or inside.shapeKeys[shapeIds[t]][1] ~= nil) and orderOf(t)
      position, count = order and order[FIRST] - 1 or 0, count or order and order[COUNT] or 0
    end
    while position < count do
      position = position + 1
      local key = order[position]
      if isPlain then value = t[key] else value = rawget(t, key) end
      if key and value ~= nil then
        current = key
        return key, value
      end
      if position == order[FIRST] then order[FIRST] = position + 1 end
    end
    if not most then
      if not (walks[t] and walks[t].numbers or hasRest(t, last)) then return nil end
      most, previous = surveyed(t).most or 0, nil
    end
    current, value = restAfter(t, previous, last, most)
    if current ~= nil then return current, value end
    t = nil
    return nil
  end, t, nil
end

function _G.pairs(t)
  if shapeIds[t] and not special[t] then return entries(t, true) end
  local custom = metamethod(t, '__pairs')
  if custom then
    local step, state, first = custom(t)
    return step, state, first
  end
  checkTable(t, 'pairs')
  fill(t)
  return entries(t)
end

local function nextItem(t, index)
  local value
  index = index + 1
  if shapeIds[t] and not special[t] then value = t[index] else value = rawget(t, index) end
  if value ~= nil then return index, value end
  return nil
end

function _G.ipairs(t)
  if special[t] or not shapeIds[t] then
    local custom = metamethod(t, '__ipairs')
    if custom then
      local step, state, first = custom(t)
      return step, state, first
    end
    checkTable(t, 'ipairs')
  end
  return nextItem, t, 0.0
end

_G.next, inside.entries, inside.surveyed = next, entries, surveyed
inside.watchInserts(walks, inside.addToWalk)
