// Gathers all that the package promises, from the build and the sources.
import { readdirSync, readFileSync } from 'node:fs';
import { tsImport } from 'tsx/esm/api';
import { allWords } from '../build/all-words.mjs';
import { elementSources } from '../build/element-sources.mjs';
import { ENTRIES } from '../build/entries.mjs';
import { manifestElements } from '../build/manifest-elements.mjs';
import { exportsOf } from '../build/published-types.mjs';
import { purposeOf } from '../build/token-guide.mjs';
import { describeSymbol, handlersOf, namedTypes } from './type-model.mjs';

const read = (path) => readFileSync(path, 'utf8');
const importSource = (path) => tsImport(`../../src/${path}`, import.meta.url);
const specifierOf = (entry) =>
  entry === 'index' ? 'assistant-form' : `assistant-form/${entry.replace(/\/.*/, '$&.js')}`;
/** Any other default is an expression, whose text may change while its value stays. */
const LITERAL = /^('[^']*'|-?[\d.]+|true|false|\[\])$/;

function readElements() {
  const classes = new Map(exportsOf('index'));
  return manifestElements().map((element) => {
    const listed = new Map([...element.properties, ...element.methods].map((member) => [member.name, member]));
    const members = describeSymbol(classes.get(element.name), [...listed.keys()]).members.map((member) => {
      const { attribute, default: initial = '', description } = listed.get(member.name);
      const reflection = element.attributes.find(({ name, fieldName }) => !fieldName && name === member.name);
      return {
        ...member,
        description: member.description || description,
        attribute: attribute ?? reflection?.name,
        initial: LITERAL.test(initial) ? initial : undefined,
      };
    });
    // Tokens are promised for the library as a whole. Which element reads which may change.
    return { ...element, members, cssProperties: element.cssProperties.filter(({ name }) => !purposeOf(name)) };
  });
}

function readTypes(elements) {
  for (const entry of ['index', 'core', 'node']) for (const [, symbol] of exportsOf(entry)) namedTypes.add(symbol);
  const types = [];
  // Describing one type may name more, which this loop then reaches.
  for (const symbol of namedTypes)
    if (!elements.some(({ name }) => name === symbol.name)) types.push(describeSymbol(symbol));
  return types.sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

async function readCssProperties() {
  const { PALETTE, CORNERS, color, corner } = await importSource('ui/theme.ts');
  const styles = [
    ...Object.keys(PALETTE).map(color),
    ...Object.keys(CORNERS).map(corner),
    ...elementSources().map(read),
  ];
  return [...new Set(styles.join().match(/(?<=var\()--(assistant|md-sys|md-ref)-[a-z-]*[a-z](?=[,)])/g))].sort();
}

export async function readApi() {
  const { exports, bin } = JSON.parse(read('package.json'));
  const elements = readElements();
  const routes = read('src/node/gateway/gateway.ts').matchAll(/\['(GET|POST|PUT|DELETE)', '(\/[^']*)'/g);
  return {
    paths: [
      ...Object.keys(exports),
      ...readdirSync('dist/browser')
        .filter((name) => name.endsWith('.js'))
        .map((name) => `./dist/browser/${name}`),
    ],
    entries: Object.keys(ENTRIES).map((entry) => ({
      specifier: specifierOf(entry),
      names: exportsOf(entry).map(([name]) => name),
    })),
    elements,
    types: readTypes(elements),
    wrappers: exportsOf('react').map(([name, symbol]) => ({ name, handlers: handlersOf(symbol) })),
    cssProperties: await readCssProperties(),
    words: await allWords(),
    programs: Object.keys(bin),
    commands: (await importSource('node/cli/main.ts')).COMMANDS,
    routes: [...routes].map(([, method, path]) => `${method} ${path}`),
  };
}
