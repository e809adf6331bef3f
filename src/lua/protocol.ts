import type { Diagnostic } from '../common/diagnostic.js';
import type { FlatValues } from './flat-values.js';

export interface SourceFile {
  readonly path: string;
  readonly source: string;
}

/** What `require` finds under each name. A `lasting` failure is not worth another download. */
export type Modules = ReadonlyMap<string, SourceFile | { readonly failure: Diagnostic; readonly lasting: boolean }>;

/** How `input` differs from the call before. */
export interface InputChanges {
  /** All names in order, unless they are the same. */
  readonly names?: readonly string[];
  /** The changed entries by name. An entry whose `Props` is `true` keeps those that it had. */
  readonly entries: FlatValues;
}

/** The row of `input` that a callback gets as its second argument. */
export interface InputRow {
  readonly list: string;
  /** From 1. */
  readonly number: number;
}

export type RunRequest =
  | {
      readonly type: 'load';
      readonly entry: SourceFile;
      readonly modules: Modules;
      readonly globals: readonly string[];
      /** A list whose first value becomes the global `HOST`. */
      readonly host: FlatValues;
      /** For `math.random`, so that a restart builds the same form. */
      readonly seed: number;
      readonly isRestart: boolean;
    }
  | {
      readonly type: 'call';
      readonly functionId: number;
      readonly language: string;
      readonly input: InputChanges;
      readonly row?: InputRow;
    }
  | { readonly type: 'modules'; readonly modules: Modules };

/** `open` drops the Lua state, if there is one, and makes a new one. */
export type Request = RunRequest | { readonly type: 'open'; readonly wasm: object };

export type Reply =
  | { readonly type: 'opened'; readonly engineId: string }
  | { readonly type: 'log'; readonly diagnostic: Diagnostic }
  | { readonly type: 'require'; readonly name: string }
  | {
      readonly type: 'done';
      readonly values: FlatValues;
      readonly functionCount: number;
      readonly heapBytes: number;
      readonly isRepeatable: boolean;
    }
  | { readonly type: 'failed'; readonly diagnostic: Diagnostic; readonly heapBytes: number }
  /** The Lua state cannot go on. */
  | { readonly type: 'stopped'; readonly diagnostic: Diagnostic };
