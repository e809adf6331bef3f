import type { DiagnosticLevel, Place, Report } from '../../common/diagnostic.js';
import { describeValue, isTable, luaRecord, type LuaTable, type LuaValue } from '../../common/lua-value.js';
import type { FormNode } from '../../form/form-node.js';
import type { FormState } from '../../form/form-state.js';
import { callbackKey } from '../../form/form-tree.js';
import type { ComponentDefinition } from '../../manifest/definition.js';
import { describeComponent, type Component, type Manifest } from '../../manifest/manifest.js';
import { color } from '../../manifest/prop-kinds.js';
import { placeOf } from '../../manifest/read-components.js';
import { readProp } from '../../manifest/read-prop.js';
import { fieldOf, type PluginText } from '../plugin-text.js';
import { isExtension, isRule, requiredProps } from './vocabulary.js';

const CODE = 'ai-studio-differs';
const ITEM_COLOR = color('Default');

type Warn = (message: string, key?: string, level?: DiagnosticLevel) => void;

/** Reports what works here, and that AI Studio drops or shows otherwise. */
export function checkComponents(manifest: Manifest, text: PluginText, report: Report): void {
  const { root, buildPrompt } = manifest;
  const visit = (component: Component): void => {
    const { definition, place, children } = component;
    const table = text.componentAt(place.path!);
    const written = fieldOf(table, 'Props');
    const props = isTable(written) ? written : luaRecord([]);
    const warn = warner(describeComponent(component), props, place, text, report);
    if (component === root) {
      if (props.fields.size > 0) warn('AI Studio ignores the Props of the form itself.');
    } else {
      checkRequired(definition, props, warn);
      checkProps(definition, props, warn);
      checkLooks(component, warn);
    }
    const type = String(fieldOf(table, 'Type') ?? definition.type).trim();
    if (type.toUpperCase() !== definition.type) warn(`AI Studio does not know ${type}. Write ${definition.type}.`);
    if (fieldOf(fieldOf(table, 'Children'), 'Type')) warn('AI Studio shows no child unless Children is a list.');
    children.forEach(visit);
  };
  if (!manifest.isLauncher) visit(root);
  const ignore = (key: string, instead: string): void =>
    report({
      level: 'info',
      code: CODE,
      message: `AI Studio ignores ${key}, and ${instead}.`,
      ...text.placeOfName(key),
    });
  if (manifest.validate) ignore('Validate', 'submits whatever was entered');
  if (manifest.buildSystemPrompt) ignore('BuildSystemPrompt', 'sends SystemPrompt');
  if (manifest.input) ignore('Input', 'sends answers only to its built-in assistants');
  if (manifest.givenResult) ignore('Result', 'shows the answer as Markdown');
  if (manifest.translations.size > 0) ignore('TRANSLATIONS', 'shows the texts as written');
  if (buildPrompt || manifest.isLauncher) return;
  const message =
    'Without a BuildPrompt, AI Studio sends the "tagged" default prompt. A page sends "context" unless told.';
  report({ level: 'info', code: CODE, message, ...text.placeOfGlobal('ASSISTANT') });
}

/** The same for what a callback has returned. */
export function checkResult(
  state: FormState,
  node: FormNode,
  result: LuaValue,
  text: PluginText,
  report: Report,
): void {
  const { place } = node.component;
  if (isTable(result) && result.fields.has('fields')) {
    const where = text.placeOfKey(result, 'fields') ?? placeOf(result, undefined, place);
    report({ level: 'warning', code: 'ai-studio-older-api', message: OLDER_RESULT, ...where });
  }
  const updates = fieldOf(result, 'state');
  for (const [name, update] of isTable(updates) ? updates.fields : []) {
    const [target, props] = [state.named.get(name), fieldOf(update, 'Props')];
    if (fieldOf(update, 'Rows')) {
      const message = `${callbackKey(node)} of ${describeComponent(node)}: AI Studio ignores the Rows for "${name}".`;
      report({ level: 'info', code: CODE, message, ...place });
    }
    if (!target || !isTable(props)) continue;
    const subject = `${callbackKey(node)} of ${describeComponent(node)}, for "${name}"`;
    checkProps(target.definition, props, warner(subject, props, place, text, report));
  }
}

export const OLDER_RESULT =
  'AI Studio no longer reads "fields" in a result. Return { state = { <Name> = { Value = … } } }.';

function warner(subject: string, props: LuaTable, place: Place, text: PluginText, report: Report): Warn {
  return (message, key, level = 'warning') =>
    report({ level, code: CODE, message: `${subject}: ${message}`, ...place, ...(key && text.placeOfKey(props, key)) });
}

function checkRequired(definition: ComponentDefinition, props: LuaTable, warn: Warn): void {
  const known = definition.props;
  const required = requiredProps(definition);
  const stop = required.findIndex((key) => !props.fields.has(key));
  const missing = required[stop];
  if (missing === undefined) return;
  const lost = Object.keys(known).filter(
    (key) => props.fields.has(key) && !required.slice(0, stop).includes(key) && !isRule(definition, key),
  );
  if (lost.length > 0) warn(`AI Studio requires ${missing}, and without it ignores ${lost.join(', ')}.`);
  else if (!known[missing]?.required && props.line)
    warn(`AI Studio logs that ${missing} is missing.`, undefined, 'info');
}

function checkProps(definition: ComponentDefinition, props: LuaTable, warn: Warn): void {
  const rules = [...props.fields.keys()].filter((key) => isRule(definition, key));
  const isShown = rules.includes('Hidden') || rules.includes('ShowWhen') ? ', and always shows it' : '';
  const hasOneRow = rules.includes('Repeat') ? ' It has one row there, and no Rows in input.' : '';
  if (rules.length > 0) warn(`AI Studio ignores ${rules.join(', ')}${isShown}.${hasOneRow}`, rules[0], 'info');
  for (const [written, given] of props.fields) {
    const reading = readProp(definition, written, given);
    if (reading.fault || rules.includes(written)) continue;
    const { key, value } = reading;
    const { kind, aiStudio } = definition.props[key]!;
    let problem: string | undefined;
    if (key !== written) problem = `AI Studio ignores ${written}. It knows this prop as ${key}.`;
    else if (isExtension(definition, key)) {
      problem = `AI Studio ignores ${key} on this type${key === 'Name' ? ', so no callback can reach it there' : ''}.`;
    } else if (kind === 'choice' && !aiStudio?.anyCase) {
      problem = spellingProblem(key, given, aiStudio?.spellings?.[value as string] ?? value);
    } else if (kind === 'icon') problem = iconProblem(key, given);
    else if (kind === 'item') problem = itemsProblem(key, [given], ['Value', 'Display']);
    else if (kind === 'items') problem = itemsProblem(key, (given as LuaTable).list, ['Value', 'Display']);
    else if (kind === 'list-items') problem = listProblem(key, (given as LuaTable).list);
    if (problem) warn(problem, written);
  }
}

function spellingProblem(key: string, given: LuaValue, proper: unknown): string | undefined {
  if (typeof given !== 'string' || [proper, ''].includes(given.trim())) return undefined;
  return `AI Studio ignores ${key} = ${describeValue(given)}. Write "${proper}".`;
}

/** AI Studio knows Lucide's icons only in lower case. */
function iconProblem(key: string, given: LuaValue): string | undefined {
  if (typeof given !== 'string' || !/^\s*@?lucide:/i.test(given)) return undefined;
  return spellingProblem(key, given, given.trim().toLowerCase());
}

function itemsProblem(key: string, items: readonly LuaValue[], needs: readonly string[]): string | undefined {
  if (items.every((item) => needs.every((need) => typeof fieldOf(item, need) === 'string'))) return undefined;
  return `AI Studio cannot read ${key}: each item needs both ${needs.join(' and ')}, as text in quotes.`;
}

function listProblem(key: string, items: readonly LuaValue[]): string | undefined {
  const spelling = (item: LuaValue): string | undefined => {
    const [type, iconColor] = [String(fieldOf(item, 'Type')), fieldOf(item, 'IconColor')];
    if (type !== 'LINK' && type.trim().toUpperCase() === 'LINK') {
      return `AI Studio shows an item of the Type ${describeValue(type)} as text. Write "LINK".`;
    }
    const proper = ITEM_COLOR.schema.safeParse(iconColor).data;
    return (proper && spellingProblem('IconColor', iconColor, proper)) || iconProblem('Icon', fieldOf(item, 'Icon'));
  };
  return itemsProblem(key, items, ['Type', 'Text']) ?? items.map(spelling).find(Boolean);
}

function checkLooks({ definition, props, given }: Component, warn: Warn): void {
  for (const [key, { aiStudio, default: fallback }] of Object.entries(definition.props)) {
    const difference = aiStudio?.differs?.(props);
    if (difference) warn(difference, key);
    if (aiStudio?.default && !given.fields.has(key)) {
      warn(
        `without a ${key}, AI Studio shows it as ${aiStudio.default}, and a page as ${fallback}.`,
        undefined,
        'info',
      );
    }
  }
}
