-- What the rewriter puts in place of `#`, and around the operands of `<=` and `>=`.
local inside = ...
local error, type, numberType, setmetatable, metatableOf = error, type, math.type, debug.setmetatable, debug.getmetatable
local shapeIds, special, metamethod, countCharacters = inside.shapeIds, inside.special, inside.metamethod, string.len

function inside.length(value, name)
  if shapeIds[value] and not special[value] then return #value + 0.0 end
  local kind = type(value)
  if kind == 'string' then return countCharacters(value) end
  if kind ~= 'table' then
    error('attempt to get length of a ' .. kind .. ' value' .. (name == '' and '' or ' (' .. name .. ')'), 2)
  end
  local length = #value
  return numberType(length) == 'integer' and length + 0.0 or length
end

-- Stands in for a table with a metatable, because Lua 5.4 does not fall back from `__le` to `__lt`.
local Operand = {}

function Operand.__le(left, right)
  if metatableOf(left) == Operand then left = left[1] end
  if metatableOf(right) == Operand then right = right[1] end
  local atMost = metamethod(left, '__le') or metamethod(right, '__le')
  if atMost then return atMost(left, right) end
  local less = metamethod(right, '__lt') or metamethod(left, '__lt')
  if less then return not less(right, left) end
  left, right = type(left), type(right)
  error('attempt to compare ' .. (left == right and 'two table values' or left .. ' with ' .. right), 2)
end

function inside.operand(value)
  if special[value] then return setmetatable({ value }, Operand) end
  return value
end
