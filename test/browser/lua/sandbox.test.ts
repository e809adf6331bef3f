import { expect } from 'chai';
import { luaRecord } from '../../../src/common/lua-value.js';
import { Sandbox } from '../../../src/lua/sandbox.js';

describe('the sandbox in a browser', () => {
  const opened = [];
  afterEach(() => opened.splice(0).forEach((sandbox) => sandbox.release()));

  async function open(files, options = {}) {
    const logs = [];
    const readSource = async (path) => files[path];
    const report = (line) => logs.push(line);
    const sandbox = new Sandbox({ entry: 'plugin.lua', readSource, report, timeout: () => 25_000, ...options });
    opened.push(sandbox);
    const globals = await sandbox.load(['good', 'bad']);
    return { logs, call: (name, input = new Map()) => sandbox.call(globals.get(name), input) };
  }

  const failure = (promise) =>
    promise.then(
      () => expect.fail('The run did not fail.'),
      (error) => error.diagnostic,
    );

  it('loads, requires, logs and calls', async () => {
    const { call, logs } = await open({
      'plugin.lua':
        'LogInfo(10 / 2) function good(input) return require("li" .. "b.a") .. input.name.Value:upper() end',
      'lib/a.lua': 'return "Hallo "',
    });
    expect(await call('good', new Map([['name', luaRecord([['Value', 'Größe']])]]))).to.equal('Hallo GRÖßE');
    expect(logs).to.eql([{ level: 'info', code: 'plugin-log', message: '5', file: 'plugin.lua', line: 1 }]);
  });

  it('keeps the page going during an endless loop, and restarts', async () => {
    let limit = 25_000;
    const source = 'function good() return "alive" end function bad() while true do pcall(error) end end';
    const { call } = await open({ 'plugin.lua': source }, { timeout: () => limit });
    limit = 300;
    expect((await failure(call('bad'))).code).to.equal('script-timeout');
    limit = 25_000;
    expect(await call('good')).to.equal('alive');
  });

  for (const body of [
    'local function f() return 1 + f() end f()',
    'local function f() string.gsub("x", ".", f) end f()',
    'local function f() coroutine.wrap(f)() end f()',
    'local t = setmetatable({}, { __concat = function(a, b) return a .. b end }) return t .. t',
  ])
    it(`gives a Lua error for ${body}`, async () => {
      const { call } = await open({ 'plugin.lua': `function bad() ${body} end` });
      expect(await failure(call('bad'))).to.include({ code: 'lua-error' });
    });

  const WORKER_FILE = '/src/lua/generated/assistant-form-worker.js';

  it('runs from a worker URL', async () => {
    const { call } = await open({ 'plugin.lua': 'function good() return #"Größe" end' }, { workerUrl: WORKER_FILE });
    expect(await call('good')).to.equal(5);
  });

  it('names a worker file of another version', async () => {
    const stale = (await (await fetch(WORKER_FILE)).text()).replace(/engineId: ?"/, '$&old');
    const workerUrl = URL.createObjectURL(new Blob([stale], { type: 'text/javascript' }));
    expect((await failure(open({ 'plugin.lua': '' }, { workerUrl }))).message).to.include('another version');
  });

  it('names a worker URL that does not load', async () => {
    const { code, message } = await failure(open({ 'plugin.lua': '' }, { workerUrl: '/no-such-worker.js' }));
    expect(code).to.equal('sandbox-blocked');
    expect(message).to.include('/no-such-worker.js');
  });
});
