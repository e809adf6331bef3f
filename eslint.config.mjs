import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noBareRem } from './scripts/lint/no-bare-rem.mjs';
import { noImportCycle } from './scripts/lint/no-import-cycle.mjs';
import { tagImports } from './scripts/lint/tag-imports.mjs';

const ENGINE = ['common', 'formats', 'plugin', 'lua', 'manifest', 'form'];

/** Data flows one way, so each folder of src/ may import only these others. */
const MAY_IMPORT = {
  common: [],
  formats: ['common'],
  translations: [],
  plugin: ['common'],
  lua: ['common', 'formats'],
  manifest: ['common', 'formats'],
  form: [...ENGINE, 'translations', 'search'],
  search: ['common'],
  readers: ['common'],
  media: ['common', 'readers'],
  enterprise: ['common', 'plugin', 'lua'],
  llm: ['common'],
  answer: ['common', 'formats', 'llm', 'search'],
  catalog: ['common', 'manifest', 'translations'],
  ui: [...ENGINE, 'catalog', 'translations', 'readers', 'media', 'answer'],
  elements: [...ENGINE, 'catalog', 'ui', 'readers', 'enterprise', 'llm', 'answer'],
  loader: [...ENGINE, 'translations', 'ui', 'elements'],
  react: [],
  server: [...ENGINE, 'ui', 'elements', 'enterprise', 'node'],
  check: ENGINE,
  workbench: [...ENGINE, 'ui', 'elements', 'check'],
  node: [...ENGINE, 'catalog', 'translations', 'readers', 'enterprise', 'llm', 'check'],
};

function importRules([folder, allowed]) {
  const folders = Object.keys(MAY_IMPORT).filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [
    { regex: `^(\\.\\.\\/)+(${folders.join('|')})\\/`, message: `src/${folder} may not import that folder.` },
    ...(folder === 'lua' ? [] : [{ regex: '^wasmoon', message: 'Only src/lua knows wasmoon.' }]),
    ...(['node', 'server'].includes(folder)
      ? []
      : [{ regex: '^node:', message: 'This folder also runs in the browser.' }]),
  ];
  const dynamic = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression > Literal[value=/${regex.replaceAll('\\/', '\\x2f')}/]`,
    message,
  }));
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }], 'no-restricted-syntax': ['error', ...dynamic] },
  };
}

export default [
  { ignores: ['**/dist/', '**/generated/', '**/storybook-static/'] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['test/browser/**'], languageOptions: { globals: globals.mocha } },
  {
    files: ['src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
    },
  },
  { ...lit.configs['flat/recommended'], files: ['src/elements/**', 'src/ui/**', 'stories/**'] },
  { ...wc.configs['flat/recommended'], files: ['src/elements/**', 'src/ui/**'] },
  {
    plugins: {
      layout: { rules: { 'no-bare-rem': noBareRem, 'no-import-cycle': noImportCycle, 'tag-imports': tagImports } },
    },
  },
  { files: ['src/**/*.ts'], rules: { 'layout/no-import-cycle': 'error' } },
  { files: ['src/elements/*/**', 'src/ui/**'], rules: { 'layout/tag-imports': 'error' } },
  { files: ['src/elements/**', 'src/ui/**'], ignores: ['src/ui/theme.ts'], rules: { 'layout/no-bare-rem': 'error' } },
  ...Object.entries(MAY_IMPORT).map(importRules),
];
