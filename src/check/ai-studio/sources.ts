import type { Report } from '../../common/diagnostic.js';
import { literalRequires } from '../../lua/literal-requires.js';
import { COMPONENT_TYPES } from '../../manifest/component-types.js';
import type { PluginText } from '../plugin-text.js';
import type { SourceOutline, Token } from '../source-outline.js';
import { OLDER_RESULT } from './components.js';

type Warn = (code: string, message: string, line?: number) => void;

const CALLBACK_KEYS = ['BuildPrompt', ...[...COMPONENT_TYPES.values()].flatMap(({ callback }) => callback ?? [])];
const OLDER_INPUT = new Map([
  ['fields', 'AI Studio no longer has input.fields. Read input.<Name>.Value.'],
  ['meta', 'AI Studio no longer has input.meta. Read input.<Name>.Type and input.<Name>.Props.'],
]);

/** Reads the plugin's text, since a trial run takes only one way through each callback. */
export async function checkSources(text: PluginText, names: ReadonlySet<string>, report: Report): Promise<void> {
  const outlines = [...text.sources.keys()].map((file) => text.outline(file));
  const callbacks = new Set([...CALLBACK_KEYS, ...outlines.flatMap(callbackNames)]);
  const definesLogWarn = outlines.some(({ tokens }) =>
    tokens.some(
      ({ text }, at) => text === 'LogWarn' && (tokens[at + 1]?.kind === '=' || tokens[at - 1]?.kind === 'function'),
    ),
  );

  for (const [file, source] of text.sources) {
    const warn: Warn = (code, message, line) => report({ level: 'warning', code, message, file, line });
    const outline = text.outline(file);
    findOlderApi(outline, callbacks, names, (message, line) => warn('ai-studio-older-api', message, line));
    for (const { kind, text: name, line } of definesLogWarn ? [] : outline.tokens) {
      if (kind !== '<name>' || name !== 'LogWarn') continue;
      warn('ai-studio-older-api', 'AI Studio no longer has LogWarn. Call LogWarning.', line);
    }
    for (const name of literalRequires(source)) {
      const path = name.replaceAll('.', '/');
      if (path === name || !text.sources.has(`${path}.lua`)) continue;
      const line = outline.tokens.find((token) => token.text === name)?.line;
      warn('ai-studio-differs', `AI Studio takes no dots for folders. Write require("${path}").`, line);
    }
    if (!isUnicode(await text.files.read(file).catch(() => undefined))) {
      const line = source.slice(0, source.search(/[^\p{ASCII}]|$/u)).split('\n').length;
      warn('ai-studio-differs', 'The file is not UTF-8, so AI Studio garbles its text. Save it as UTF-8.', line);
    }
  }
}

/** `addUp` in `Action = addUp` and in `Action = actions.addUp`. */
function callbackNames(outline: SourceOutline): string[] {
  const { tokens } = outline;
  return tokens.flatMap((_, at) => {
    const key = outline.keyAt(at);
    if (!key || !CALLBACK_KEYS.includes(key.name) || tokens[key.valueAt]?.kind !== '<name>') return [];
    return tokens[endOfName(tokens, key.valueAt)]?.text ?? [];
  });
}

function endOfName(tokens: readonly Token[], at: number): number {
  while (tokens[at + 1]?.kind === '.') at += 2;
  return at;
}

/** `fields` and `meta` are common words, so they count only on `input`, and on a callback's parameter and result. */
function findOlderApi(
  outline: SourceOutline,
  callbacks: ReadonlySet<string>,
  names: ReadonlySet<string>,
  warn: (message: string, line: number) => void,
): void {
  const { tokens } = outline;
  /** For each open block, the parameter of the callback that it directly belongs to. */
  const blocks: (string | undefined)[] = [];
  const member = (at: number): string | undefined => {
    const isQuoted = tokens[at + 1]?.kind === '[' && tokens[at + 2]?.kind === '<string>';
    return isQuoted || tokens[at + 1]?.kind === '.' ? tokens[at + 2]?.text : undefined;
  };
  tokens.forEach(({ kind, text, line }, at) => {
    const parameter = blocks.at(-1);
    if (kind === 'function') blocks.push(callbackParameter(tokens, at, callbacks));
    else if (kind === 'if' || kind === 'do') blocks.push(parameter);
    else if (kind === 'end') blocks.pop();
    else if (kind === 'return' && parameter && tokens[at + 1]?.kind === '{') {
      if (outline.keyAt(at + 2)?.name === 'fields') warn(OLDER_RESULT, tokens[at + 2]!.line);
    } else if (kind === '<name>' && (text === 'input' || text === parameter) && tokens[at - 1]?.kind !== '.') {
      const key = member(at) ?? '';
      if (OLDER_INPUT.has(key) && !names.has(key)) warn(OLDER_INPUT.get(key)!, line);
      if (key === 'profile' && member(at + 2) === 'Id') warn('AI Studio no longer has input.profile.Id.', line);
    }
  });
}

/** Nothing if the function at this token is no callback. */
function callbackParameter(tokens: readonly Token[], at: number, callbacks: ReadonlySet<string>): string | undefined {
  const isAnonymous = tokens[at + 1]?.kind === '(';
  if (isAnonymous && tokens[at - 1]?.kind !== '=') return undefined;
  const nameAt = isAnonymous ? at - (tokens[at - 2]?.kind === ']' ? 3 : 2) : endOfName(tokens, at + 1);
  return callbacks.has(tokens[nameAt]?.text ?? '') ? tokens[(isAnonymous ? at : nameAt) + 2]?.text : undefined;
}

/** AI Studio reads UTF-8, and UTF-16 if it has a byte-order mark. */
function isUnicode(bytes: Uint8Array = new Uint8Array()): boolean {
  const [first = 0, second = 0] = bytes;
  if (first >= 0xfe && second >= 0xfe) return true;
  try {
    return !new TextDecoder('utf-8', { fatal: true }).decode(bytes).slice(0, 2).includes('\0');
  } catch {
    return false;
  }
}
