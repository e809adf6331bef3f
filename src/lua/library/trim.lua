-- Takes away what reaches outside, and what Lua 5.2 does not have.
debug, dofile, loadfile, warn = nil
coroutine.close, coroutine.isyieldable = nil
math.maxinteger, math.mininteger, math.tointeger, math.type, math.ult, math.log10 = nil
string.dump, string.pack, string.packsize, string.unpack = nil
table.move = nil
_VERSION = 'Lua 5.2'
