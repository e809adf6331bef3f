-- `load` and `require`. All code passes through the rewriter.
local inside = ...
local error, pcall, select, setmetatable, tostring, type = error, pcall, select, setmetatable, tostring, type
local concat, find, match, sub, setupvalue = table.concat, string.find, string.match, string.sub, debug.setupvalue

local function link(chunk)
  return chunk(inside.length, inside.concat, inside.set, inside.target, inside.computedKey)
end

function inside.runFile(path, ...)
  local chunk, problem = inside.compileFile(path)
  if not chunk then error(problem, 0) end
  return link(chunk)(...)
end

local function readAll(reader)
  local pieces = {}
  for piece in reader do
    if piece == '' then break end
    if type(piece) ~= 'string' then error('reader function must return a string', 0) end
    pieces[#pieces + 1] = piece
  end
  return concat(pieces)
end

local function chunkName(name)
  if find(name, '^[=@]') then return '=' .. sub(name, 2) end
  local start = match(sub(name, 1, 40), '[^\n]*')
  return '=[string "' .. start .. (start == name and '' or '...') .. '"]'
end

function load(source, name, mode, ...)
  if type(source) == 'function' then
    local succeeded, result = pcall(readAll, source)
    if not succeeded then return nil, result end
    source, name = result, name or '=(load)'
  elseif type(source) ~= 'string' then
    error("bad argument #1 to 'load' (string expected, got " .. type(source) .. ')', 2)
  end
  if sub(source, 1, 1) == '\27' then return nil, 'attempt to load a binary chunk' end
  if mode and not find(mode, 't') then return nil, "attempt to load a text chunk (mode is '" .. mode .. "')" end
  local chunk, problem = inside.compileText(source, chunkName(tostring(name or source)))
  if not chunk then return nil, problem end
  if select('#', ...) > 0 then setupvalue(chunk, 1, (...)) end
  return link(chunk)
end

local loaded = { _G = _G, bit32 = bit32, coroutine = coroutine, math = math, string = string, table = table }
local preload = {}
-- By path, because `lib.texts` and `lib/texts` are one module.
local results, underWay = {}, {}

local function pathOf(name)
  local path, problem = inside.findModule(name)
  if not path and not problem then
    if not inside.download(name) then
      local cause = "' cannot be downloaded from inside gsub, sort or a metamethod. Require it earlier."
      error("module '" .. name .. cause, 3)
    end
    path, problem = inside.findModule(name)
  end
  return path or error(problem, 3)
end

-- Without `_ENV`, tools that lint packages take the worker for CommonJS.
function _ENV.require(name)
  if type(name) ~= 'string' then error("bad argument #1 to 'require' (string expected, got " .. type(name) .. ')', 2) end
  if loaded[name] then return loaded[name] end
  local result
  if preload[name] then
    result = preload[name](name)
  else
    local path = pathOf(name)
    if underWay[path] then error("module '" .. name .. "' requires itself, directly or through another module", 2) end
    local known = results[path]
    if known and loaded[known] then
      result = loaded[known]
    else
      underWay[path] = true
      local _ <close> = setmetatable({}, { __close = function() underWay[path] = nil end })
      result, results[path] = inside.runFile(path, name, path), name
    end
  end
  if result == nil then result = loaded[name] == nil or loaded[name] end
  inside.set(loaded, name, '', result)
  return result
end

package = { loaded = loaded, preload = preload }
