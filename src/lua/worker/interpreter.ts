import { DiagnosticError, type Diagnostic, type Report } from '../../common/diagnostic.js';
import { LIMITS, megabytes } from '../../common/limits.js';
import { openLibrary } from '../library/open-library.js';
import { Random } from '../library/random.js';
import type { FlatValues } from '../flat-values.js';
import type { Reply, RunRequest } from '../protocol.js';
import { TableShapes } from '../syntax/table-shapes.js';
import { Chunks } from './chunks.js';
import { PluginLog, shortened } from './plugin-log.js';
import { Lua, Type } from './lua.js';
import { pushValues } from './push-values.js';
import { readValues } from './read-values.js';

const OUT_OF_MEMORY = /^not enough memory$|: memory allocation error: block too big$/;

/** One plugin's Lua state. `runs.lua` is its counterpart inside. */
export class Interpreter {
  private readonly lua: Lua;
  private readonly shapes = new TableShapes(() => this.lua.failForMemory());
  private readonly random = new Random();
  private readonly chunks: Chunks;
  private readonly log: PluginLog;
  /** The registry slot of the table through which the host and the Lua files of the library reach each other. */
  private readonly inside: number;
  private readonly step: number;
  private request!: RunRequest;
  private reply!: Reply;
  private host!: FlatValues;
  private language: string | undefined;
  private loading: { readonly isRestart: boolean } | undefined;

  constructor(wasm: object, report: Report) {
    const lua = (this.lua = new Lua(wasm));
    this.chunks = new Chunks(lua, this.shapes);
    this.log = new PluginLog(lua, report);
    this.inside = openLibrary(lua, this.random, {
      ...this.chunks.functions(),
      log: () => this.log.write(),
      language: () => (this.language ? lua.pushText(this.language) : 0),
      readHost: () => {
        lua.isRepeatable &&= !lua.isTrue(2);
        pushValues(lua, this.host, this.shapes, 1);
        return 1;
      },
    });
    this.step = lua.register(() => {
      this.reply = this.advance(this.request);
      return 0;
    });
  }

  run(request: RunRequest): Reply {
    const { lua } = this;
    this.request = request;
    lua.top = 0;
    lua.api.lua_pushcclosure(lua.state, this.step, 0);
    // Whatever fails outside the plugin's own code may have left the input half updated.
    if (lua.api.lua_pcallk(lua.state, 0, 0, 0, 0, 0) === 0) return this.reply;
    return { type: 'stopped', diagnostic: this.diagnose(lua.text(-1)) };
  }

  private advance(request: RunRequest): Reply {
    const { lua } = this;
    const inside = lua.pushKept(this.inside);
    lua.pushField(inside, 'shapeIds');
    lua.pushField(inside, 'orders');
    lua.pushField(inside, 'callbacks');
    const [shapeIds, orders, callbacks, outcome] = [inside + 1, inside + 2, inside + 3, inside + 4];

    lua.pushField(inside, request.type);
    this.pushArguments(request, shapeIds);
    lua.call(lua.top - outcome, 4);

    const type = lua.text(outcome);
    if (type === 'require') return { type, name: lua.text(outcome + 1) };
    const heapBytes = lua.bytes.length + lua.hostMemory.bytes.length;
    if (type === 'failed') {
      const hasPlace = lua.type(outcome + 2) === Type.string;
      const place = hasPlace ? { file: lua.text(outcome + 2), line: lua.number(outcome + 3) } : {};
      const diagnostic = this.diagnose(lua.text(outcome + 1), place);
      return diagnostic.code === 'script-memory' ? { type: 'stopped', diagnostic } : { type, diagnostic, heapBytes };
    }

    if (this.loading?.isRestart) this.random.seed(Math.random() * 2 ** 32);
    // A function in a callback's result is never called, and keeping it would leak.
    const context = { shapes: this.shapes, shapeIds, orders, ...(this.loading && { functions: callbacks }) };
    try {
      lua.top = outcome + 1;
      return { type: 'done', ...readValues(lua, context), heapBytes, isRepeatable: lua.isRepeatable };
    } catch (error) {
      if (error instanceof DiagnosticError) return { type: 'failed', diagnostic: error.diagnostic, heapBytes };
      throw error;
    }
  }

  private pushArguments(request: RunRequest, shapeIds: number): void {
    const { lua } = this;
    if (request.type === 'modules') return this.chunks.add(request.modules);
    this.log.startRun();
    this.loading = request.type === 'load' ? request : undefined;
    this.language = request.type === 'call' ? request.language : undefined;
    if (request.type === 'load') {
      this.random.seed(request.seed);
      this.chunks.add(request.modules, request.entry);
      lua.pushText(request.entry.path);
      lua.pushList(request.globals);
      this.host = request.host;
    } else {
      lua.pushNumber(request.functionId);
      lua.pushText(request.row?.list ?? '');
      lua.pushNumber(request.row?.number ?? 0);
      pushValues(lua, request.input.entries, this.shapes, shapeIds);
      if (request.input.names) lua.pushList(request.input.names);
    }
  }

  /** A position at the start of the message wins over the place where the error was raised. */
  private diagnose(text: string, raisedAt: { file?: string; line?: number } = {}): Diagnostic {
    if (OUT_OF_MEMORY.test(text)) {
      const message = `The script was stopped at the memory limit of ${megabytes(LIMITS.luaMemoryBytes)}.`;
      return { level: 'error', code: 'script-memory', message };
    }
    let message = shortened(text);
    let place = raisedAt;
    // An error that is caught and raised again has one position in front of the other.
    for (let found; (found = /^(.+?):(\d+): /.exec(message)); message = message.slice(found[0].length)) {
      const file = this.chunks.fileNamed(found[1]!);
      if (file) place = { file, line: Number(found[2]) };
      else if (found[1] !== 'sandbox') break;
    }
    return { level: 'error', code: this.chunks.codeOf(message) ?? 'lua-error', message, ...place };
  }
}
