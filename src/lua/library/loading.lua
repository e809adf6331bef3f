-- `load` and `require`. All code passes through the rewriter.
local inside = ...
local error, pcall, select, tostring, type, setmetatable = error, pcall, select, tostring, type, debug.setmetatable
local concat, find, match, sub, setupvalue = table.concat, string.find, string.match, string.sub, debug.setupvalue
local gmatch, gsub, rawget = string.gmatch, string.gsub, inside.nativeRawget

local function link(chunk)
  return chunk(inside.length, inside.concat, inside.set, inside.target, inside.computedKey, inside.operand)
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
  if find(name, '^[=@]') then return '=' .. sub(name, 2, 60) end
  local start = match(sub(name, 1, 45), '[^\r\n]*')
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
local package = { loaded = loaded, preload = preload, path = '?.lua', cpath = '', config = '/\n;\n?\n!\n-\n' }
-- By path, because `lib.texts` and `lib/texts` are one module.
local names, underWay = {}, {}

local function checkText(value, number, functionName)
  if type(value) == 'string' then return end
  error('bad argument #' .. number .. " to '" .. functionName .. "' (string expected, got " .. type(value) .. ')', 3)
end

local function replaced(text, old, new)
  if old == '' then return text end
  return (gsub(text, gsub(old, '%p', '%%%0'), function() return new end))
end

-- The file of a module, or nil and the words for its absence. Any other failure is an error.
local function fileOf(name)
  local path, problem, isMissing = inside.findModule(name)
  if not path and not problem then
    if not inside.download(name) then
      error("module '" .. name .. "' cannot be downloaded from inside gsub, sort or a metamethod. Require it earlier.", 0)
    end
    path, problem, isMissing = inside.findModule(name)
  end
  if not path and not isMissing then error(problem, 0) end
  return path, problem
end

-- Only Lua files inside the plugin's folder exist for it.
local function search(name, templates, separator, slash)
  local tried = {}
  for template in gmatch(templates, '[^;]+') do
    local file = replaced(template, '?', replaced(name, separator, slash))
    local stem = match(gsub(file, '^%./', ''), '^([^./\\].*)%.lua$')
    if stem and not find(stem, ':', 1, true) and not find(stem, '..', 1, true) and fileOf(stem) then return file, stem end
    tried[#tried + 1] = "\n\tno file '" .. file .. "'"
  end
  return nil, concat(tried)
end

function package.searchpath(name, templates, separator, slash)
  checkText(name, 1, 'searchpath')
  checkText(templates, 2, 'searchpath')
  local file, tried = search(name, templates, separator or '.', slash or '/')
  if file then return file end
  return nil, tried
end

local function runModule(name, path)
  if underWay[path] then error("module '" .. name .. "' requires itself, directly or through another module", 0) end
  if names[path] and loaded[names[path]] then return loaded[names[path]] end
  underWay[path] = true
  local _ <close> = setmetatable({}, { __close = function() underWay[path] = nil end })
  local result = inside.runFile(path, name, path)
  names[path] = name
  return result
end

local function searchFiles(name)
  if type(package.path) ~= 'string' then error("'package.path' must be a string", 0) end
  local tried = ''
  for template in gmatch(package.path, '[^;]+') do
    local path, problem
    if template == '?.lua' or template == './?.lua' then
      -- Under this name, the page has downloaded it ahead.
      path, problem = fileOf(name)
      problem = problem and ' ' .. match(problem, 'the plugin has no file.*')
    else
      path, problem = search(name, template, '.', '/')
      path = path and fileOf(problem)
    end
    if path then return runModule, path end
    tried = tried .. problem
  end
  return tried
end

package.searchers = { function(name) return preload[name] end, searchFiles }

-- Without `_ENV`, tools that lint packages take the worker for CommonJS.
function _ENV.require(name)
  checkText(name, 1, 'require')
  if loaded[name] then return loaded[name] end
  local searchers, tried, index = package.searchers, '', 1
  if type(searchers) ~= 'table' then error("'package.searchers' must be a table", 2) end
  while rawget(searchers, index) do
    local loader, extra = searchers[index](name)
    if type(loader) == 'function' then
      local result = loader(name, extra)
      if result == nil then result = loaded[name] == nil or loaded[name] end
      inside.set(loaded, name, '', result)
      return result
    end
    tried, index = tried .. (type(loader) == 'string' and loader or ''), index + 1
  end
  error("module '" .. name .. "' not found:" .. tried, 2)
end

_G.package, loaded.package = package, package
