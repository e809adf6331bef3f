// Each string and table function in its usual loop. All are linear in lua5.2, but for the logarithm of a sort. `setUp`
// is not timed, and `run` gives the same result whether a text counts bytes or characters.

export const PRELUDE = `
local SENTENCE = "Größe der Häuser und mehr. "
local function list(n, make) local t = {} for i = 1, n do t[i] = make(i) end return t end
local function record(n) local t = {} for i = 1, n do t["key" .. i] = i end return t end`;

const doc = 'local doc = SENTENCE:rep(n)';
const words = 'local words = list(n, function(i) return "Wörter" .. i end)';
const numbers = 'local numbers = list(n, function(i) return i * 7919 % 10007 end)';
const fields = 'local fields = record(n)';
const sum = (loop, term) => `local sum = 0 for ${loop} do sum = sum + ${term} end return sum`;
const count = (loop, test) => `local sum = 0 for ${loop} do if ${test} then sum = sum + 1 end end return sum`;
const growing = (key, test) =>
  `local seen, sum = {}, 0 for i = 1, n do if ${test} then sum = sum + 1 end seen[${key}] = true end return sum`;

export const PROGRAMS = {
  'find in paragraphs': {
    n: 200,
    setUp: 'local doc = (SENTENCE:rep(12) .. "\\n"):rep(n)',
    run: `local from, found = 1, 0
      while from <= #doc do
        local to = doc:find("\\n", from, true)
        local paragraph = doc:sub(from, to)
        for _ = 1, 10 do if paragraph:lower():find("häuser", 1, true) then found = found + 1 end end
        from = to + 1
      end
      return found`,
  },
  'find from a position': {
    n: 2000,
    setUp: doc,
    run: `local at, found = 0, -1
      while at do found, at = found + 1, select(2, doc:find("%s+", at + 1)) end return found`,
  },
  'sub by position': { n: 500, setUp: doc, run: count('i = 1, #doc', 'doc:sub(i, i) == " "') },
  'sub in 20 texts in turn': {
    n: 30,
    setUp: 'local docs = list(20, function(i) return SENTENCE:rep(n) .. i end)',
    run: count('i = 0, 20 * #docs[1] - 1', 'docs[i % 20 + 1]:sub((i - i % 20) / 20 + 1, (i - i % 20) / 20 + 1) == " "'),
  },
  'byte and len': { n: 500, setUp: doc, run: count('i = 1, doc:len()', 'doc:byte(i) == 32') },
  char: { n: 20_000, run: count('i = 1, n', 'string.char(65 + i % 26) == "A"') },
  match: { n: 10_000, setUp: words, run: sum('i = 1, n', 'tonumber(words[i]:match("(%d+)$"))') },
  gmatch: { n: 3000, setUp: doc, run: sum('_ in doc:gmatch("[^ ]+")', '1') },
  'gsub with a text': { n: 5000, setUp: doc, run: 'return select(2, doc:gsub("%s+", "_"))' },
  'gsub with a function': { n: 3000, setUp: doc, run: 'return select(2, doc:gsub("[^ ]+", function(w) return w end))' },
  'upper, lower and reverse': { n: 10_000, setUp: doc, run: 'return doc:upper():lower():reverse():sub(1, 2) == " ."' },
  rep: { n: 10_000, run: sum('i = 1, n', '#("-"):rep(i % 40)') },
  format: { n: 4000, run: sum('i = 1, n', '#("%s: %5d %.2f"):format("row", i, i / 3)') },
  '.. and tostring': { n: 5000, run: sum('i = 1, n', '#("row " .. i .. ": " .. tostring(i % 7))') },
  'table.concat': { n: 20_000, setUp: words, run: 'return table.concat(words, ", "):sub(-3)' },
  'table.insert and remove': {
    n: 15_000,
    run: `local stack = {} for i = 1, n do table.insert(stack, i) end ${sum('_ = 1, n', 'table.remove(stack)')}`,
  },
  'table.sort': {
    n: 2000,
    setUp: numbers,
    run: 'local t = { table.unpack(numbers) } table.sort(t, function(a, b) return a > b end) return t[1]',
  },
  'table.pack and unpack': { n: 5000, run: sum('i = 1, n', 'select("#", table.unpack(table.pack(i, i, i)))') },
  'append with #': { n: 20_000, run: 'local t = {} for i = 1, n do t[#t + 1] = i end return #t' },
  'count by key': {
    n: 20_000,
    setUp: 'local keys = list(n, function(i) return "key" .. i % 500 end)',
    run: 'local t = {} for i = 1, n do t[keys[i]] = (t[keys[i]] or 0) + 1 end return t.key1',
  },
  'make records': { n: 5000, run: 'return #list(n, function(i) return { Value = i, Display = "Item" } end)' },
  ipairs: { n: 40_000, setUp: numbers, run: sum('_, number in ipairs(numbers)', 'number') },
  'pairs on a list': { n: 20_000, setUp: numbers, run: sum('_, number in pairs(numbers)', 'number') },
  'pairs on fields': { n: 5000, setUp: fields, run: sum('_, number in pairs(fields)', 'number') },
  'next on fields': { n: 5000, setUp: fields, run: sum('_, number in next, fields', 'number') },
  'next on growing ids': { n: 3000, run: growing('i + 1000', 'next(seen)') },
  'next twice on growing names': { n: 2000, run: growing('"key" .. i', 'next(seen, (next(seen)))') },
  'pairs left early on shuffled ids': {
    n: 1000,
    run: growing('i * 7919 % 100003 + 0.5', '(function() for _ in pairs(seen) do return true end end)()'),
  },
  'next past the end of a growing list': { n: 3000, run: growing('i', 'i > 1 and (next(seen, #seen) or true)') },
  'pairs left early on growing names': {
    n: 2000,
    run: growing('"key" .. i', '(function() for _ in pairs(seen) do return true end end)()'),
  },
};
