import { readFileSync } from 'node:fs';
import { readFile } from '../../src/readers/read-file.js';

export const fixture = (name) => readFileSync(new URL(`../fixtures/readers/${name}`, import.meta.url));

export const readOptions = (more = {}) => ({ signal: new AbortController().signal, onProgress() {}, ...more });

/** Without a name that could give the format away, unless one is given. */
export const read = (content, name = 'file', more = {}) => readFile(new File([content], name), readOptions(more));

export const textOf = async (content, name?) => (await read(content, name)).text;
