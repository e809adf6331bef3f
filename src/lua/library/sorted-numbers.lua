-- A table's number keys in ascending order, for walks between which the table grows. The smallest lie in `sorted`, and
-- the others wait in a heap until a walk gets to them, so that a short walk stays cheap.
local inside = ...
local rawget = inside.nativeRawget

local function push(heap, key)
  local at = #heap + 1
  while at > 1 and heap[at // 2] > key do heap[at], at = heap[at // 2], at // 2 end
  heap[at] = key
end

local function pop(heap)
  local least, size, at = heap[1], #heap - 1, 1
  local key = heap[size + 1]
  heap[size + 1] = nil
  while 2 * at <= size do
    local child = 2 * at
    if child < size and heap[child + 1] < heap[child] then child = child + 1 end
    if heap[child] >= key then break end
    heap[at], at = heap[child], child
  end
  if size > 0 then heap[at] = key end
  return least
end

-- `at` is where the last answer lies, and the first `gone` keys have been removed from the table.
function inside.newNumbers(sorted)
  return { sorted = sorted, heap = {}, at = 0, gone = 0 }
end

function inside.addNumber(numbers, t, key)
  local sorted, heap = numbers.sorted, numbers.heap
  local count = #sorted
  while count > 0 and sorted[count] >= key do
    if rawget(t, sorted[count]) ~= nil then push(heap, sorted[count]) end
    sorted[count], count = nil, count - 1
  end
  if numbers.gone > count then numbers.gone = count end
  -- Ascending keys, the usual case, need no heap.
  if heap[1] then push(heap, key) else sorted[count + 1] = key end
end

-- The table's least number key above this one, or its least of all.
function inside.numberAfter(numbers, t, key)
  local sorted, at = numbers.sorted, numbers.at
  if not key then
    at = numbers.gone
  elseif sorted[at] ~= key then
    local high = #sorted
    at = numbers.gone
    while at < high do
      local middle = (at + high + 1) // 2
      if sorted[middle] <= key then at = middle else high = middle - 1 end
    end
  end
  while true do
    at = at + 1
    while not sorted[at] do
      if not numbers.heap[1] then return nil end
      local least = pop(numbers.heap)
      if least ~= sorted[at - 1] then sorted[at] = least end
    end
    local found = sorted[at]
    if rawget(t, found) == nil then
      if numbers.gone == at - 1 then numbers.gone = at end
    elseif not key or found > key then
      numbers.at = at
      return found
    end
  end
end
