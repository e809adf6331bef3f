import { autocompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching, indentOnInput, StreamLanguage } from '@codemirror/language';
import { lua } from '@codemirror/legacy-modes/mode/lua';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorState, type Line } from '@codemirror/state';
import { EditorView, highlightActiveLine, highlightActiveLineGutter, keymap, lineNumbers } from '@codemirror/view';
import type { Diagnostic } from '../../src/common/diagnostic.js';
import { completeComponent } from './completions.js';
import { editorTheme } from './editor-theme.js';
import { hangingIndent } from './hanging-indent.js';
import { isolatedTexts } from './isolated-texts.js';

/** CodeMirror's mode takes keywords in any letter case, and would colour `True` as if Lua knew it. */
const language = StreamLanguage.define({
  ...lua,
  token(stream, state) {
    const style = lua.token(stream, state);
    return style === 'keyword' && /[A-Z]/.test(stream.current()) ? 'variable' : style;
  },
});

/** CodeMirror for one Lua file. Tab stays the key that leaves it; Ctrl+] and Ctrl+[ indent. */
export class LuaEditor {
  readonly #view: EditorView;

  constructor(
    parent: HTMLElement,
    private readonly onEdit: () => void,
  ) {
    this.#view = new EditorView({ parent, root: parent.getRootNode() as ShadowRoot });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Starts afresh, with nothing to undo. */
  open(doc: string): void {
    const extensions = [
      lintGutter(),
      lineNumbers(),
      highlightActiveLine(),
      highlightActiveLineGutter(),
      history(),
      language,
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      autocompletion({ override: [completeComponent], icons: false }),
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
      hangingIndent,
      isolatedTexts,
      editorTheme,
      EditorView.contentAttributes.of({ 'aria-label': 'plugin.lua', tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && this.onEdit()),
    ];
    this.#view.setState(EditorState.create({ doc, extensions }));
    this.#view.scrollDOM.scrollTo(0, 0);
  }

  get cursor(): number {
    return this.#view.state.selection.main.head;
  }

  /** As an edit that can be undone. */
  replace(insert: string): void {
    const changes = { from: 0, to: this.#view.state.doc.length, insert };
    this.#view.dispatch({ changes, annotations: isolateHistory.of('full') });
  }

  /** The same, and leaves the cursor behind it. */
  insert(changes: { from: number; insert: string }): void {
    const anchor = changes.from + changes.insert.trimEnd().length;
    const effects = EditorView.scrollIntoView(anchor, { y: 'center' });
    this.#view.dispatch({ changes, selection: { anchor }, effects, annotations: isolateHistory.of('full') });
    this.#view.focus();
  }

  mark(diagnostics: readonly Diagnostic[]): void {
    const marks = diagnostics.map(({ level, line, message }) => {
      const { from, to, text } = this.#line(line);
      return { from: from + text.search(/\S|$/), to, message, severity: level === 'debug' ? ('hint' as const) : level };
    });
    this.#view.dispatch(setDiagnostics(this.#view.state, marks));
  }

  reveal(line: number): void {
    const { from, text } = this.#line(line);
    const anchor = from + text.search(/\S|$/);
    this.#view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
    this.#view.focus();
  }

  #line(number = 1): Line {
    const { doc } = this.#view.state;
    return doc.line(Math.min(Math.max(number, 1), doc.lines));
  }
}
