-- Each run is a coroutine, so that it can pause while the page downloads a module.
local inside = ...
local error, pcall, xpcall, rawequal, rawget, tostring, type = error, pcall, xpcall, rawequal, inside.nativeRawget, tostring, type
local create, resume, yield, running = coroutine.create, coroutine.resume, coroutine.yield, coroutine.running
local isYieldable, status, getinfo, sub = coroutine.isyieldable, coroutine.status, debug.getinfo, string.sub
local collectgarbage, setmetatable = collectgarbage, debug.setmetatable

local PAUSE = {}
local run
-- For each coroutine of the plugin, whether those that resumed it can all pause.
local canPause = setmetatable({}, { __mode = 'k' })

-- The innermost file and line of the plugin on the stack.
local function place()
  for level = 2, 50 do
    local frame = getinfo(level, 'Sl')
    if not frame then return end
    if sub(frame.source, 1, 1) == '@' then return sub(frame.source, 2), frame.currentline end
  end
end

local function describe(problem)
  local kind = type(problem)
  if kind == 'string' or kind == 'number' or inside.metamethod(problem, '__tostring') then
    local _, text = pcall(tostring, problem)
    if type(text) == 'string' then return text end
  end
  local message = kind == 'table' and rawget(problem, 'message')
  return type(message) == 'string' and message or 'The script raised an error that is a ' .. kind .. ' value.'
end

local function proceed()
  local resumed, first, second, file, line = resume(run)
  if not resumed then return 'failed', describe(first) end
  if first == PAUSE then return 'require', second end
  if first then return 'done', second end
  return 'failed', describe(second), file, line
end

local function start(task)
  run = create(function()
    local file, line
    local succeeded, result = xpcall(task, function(problem)
      file, line = place()
      return problem
    end)
    return succeeded, result, file, line
  end)
  canPause[run] = true
  return proceed()
end

-- The host calls these four, by the type of its request.
inside.modules, inside.callbacks = proceed, {}

-- `HOST` is made when the plugin first looks for it. A load that never does is alike on each visit, even in its addresses.
local isLoaded = false
local function deferHost()
  local function forHost(_, key)
    if key ~= 'HOST' then return nil end
    inside.fill(_ENV)
    return rawget(_ENV, key)
  end
  setmetatable(_ENV, {
    __index = forHost,
    __newindex = function(_, key, value)
      forHost(_, key)
      inside.setRaw(_ENV, key, value)
    end,
  })
  inside.unfilled[_ENV] = function()
    setmetatable(_ENV, nil)
    inside.setRaw(_ENV, 'HOST', inside.readHost(inside.shapeIds, not isLoaded)[1])
  end
end

function FormLanguage()
  return (inside.language())
end

function inside.load(path, names)
  deferHost()
  -- A negative step puts off the next collection by so many kilobytes. Little of what a plugin loads is garbage.
  collectgarbage('step', -8192)
  return start(function()
    inside.runFile(path)
    isLoaded = true
    inside.fill(_ENV)
    local globals = {}
    for index = 1, #names do inside.set(globals, names[index], '', rawget(_ENV, names[index])) end
    return globals
  end)
end

function inside.call(id, list, row, changed, names)
  inside.updateInput(changed, names)
  return start(function()
    local callback = inside.callbacks[id] or error('Only functions that the plugin made while loading can be called.', 0)
    local input = inside.newInput()
    if row == 0 then return { (inside.fillResult((callback(input)))) } end
    return { (inside.fillResult((callback(input, input[list].Rows[row])))) }
  end)
end

-- Returns once the host knows the module, or false if Lua cannot pause here.
function inside.download(name)
  if not (isYieldable() and canPause[running()]) then return false end
  yield(PAUSE, name)
  return true
end

local function passPauses(thread, resumed, ...)
  if not resumed or not rawequal((...), PAUSE) then return resumed, ... end
  yield(...)
  return passPauses(thread, resume(thread))
end

local function resumeThread(thread, ...)
  if type(thread) ~= 'thread' then error("bad argument #1 to 'resume' (coroutine expected)", 2) end
  if status(thread) == 'suspended' then canPause[thread] = isYieldable() and canPause[running()] end
  return passPauses(thread, resume(thread, ...))
end

local function unwrap(resumed, ...)
  if resumed then return ... end
  error((...), 0)
end

coroutine.resume = resumeThread

function coroutine.wrap(body)
  if type(body) ~= 'function' then error("bad argument #1 to 'wrap' (function expected)", 2) end
  local thread = create(body)
  return function(...) return unwrap(resumeThread(thread, ...)) end
end

function coroutine.yield(...)
  if running() == run then error('attempt to yield from outside a coroutine', 2) end
  return yield(...)
end

function coroutine.running()
  local thread, isMain = running()
  return thread, isMain or thread == run
end

inside.place = place
