-- The `Log*` functions, `print` and `InspectTable`.
local inside = ...
local tostring, type = tostring, type
local concat, pack, find, format, gsub = table.concat, table.pack, string.find, string.format, string.gsub

local MAX_DEPTH <const> = 100

local function scalar(value)
  if type(value) ~= 'string' then return tostring(value) end
  return (gsub(format('%q', value), '\n', 'n'))
end

local function write(out, value, indent, open)
  if type(value) ~= 'table' then
    out[#out + 1] = scalar(value)
  elseif open[value] or #indent > 2 * MAX_DEPTH then
    out[#out + 1] = open[value] and '<cycle>' or '<too deep>'
  else
    local inner, before = indent .. '  ', #out + 1
    open[value], out[before] = true, '{'
    inside.fill(value)
    for key, item in inside.entries(value) do
      local isName = type(key) == 'string' and find(key, '^[%a_][%w_]*$')
      out[#out + 1] = '\n' .. inner .. (isName and key or '[' .. scalar(key) .. ']') .. ' = '
      write(out, item, inner, open)
      out[#out + 1] = ','
    end
    open[value], out[#out + 1] = nil, #out > before and '\n' .. indent .. '}' or '}'
  end
end

local function inspect(value)
  local out = {}
  write(out, value, '', {})
  return concat(out)
end

function InspectTable(value)
  return value == nil and '{}' or inspect(value)
end

local function logger(level)
  return function(...)
    local parts = pack(...)
    for index = 1, parts.n do
      local part = parts[index]
      local isPlainTable = type(part) == 'table' and not inside.metamethod(part, '__tostring')
      parts[index] = isPlainTable and inspect(part) or tostring(part)
    end
    inside.log(level, concat(parts, '\t'), inside.place())
  end
end

LogDebug, LogInfo, LogWarning, LogError = logger('debug'), logger('info'), logger('warning'), logger('error')
LogWarn, print = LogWarning, LogInfo
