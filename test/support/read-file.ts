import { readFileSync } from 'node:fs';
import { readFile } from '../../src/readers/read-file.js';

export const fixture = (name) => readFileSync(new URL(`../fixtures/readers/${name}`, import.meta.url));

export const readOptions = (more = {}) => ({ signal: new AbortController().signal, onProgress() {}, ...more });

const bugs = [];
console.error = (error) => bugs.push(error);

/** Without a name that could give the format away, unless one is given. It fails on what `reportIfBug` reports. */
export const read = (content, name = 'file', more = {}) =>
  readFile(new File([content], name), readOptions(more)).finally(() => {
    if (bugs.length) throw bugs.splice(0)[0];
  });

export const textOf = async (content, name?) => (await read(content, name)).text;
