import { isTable, luaList, luaRecord, type LuaTable, type LuaValue } from '../common/lua-value.js';

export const LAUNCHER_LABEL = 'Message';

const table = (fields: Record<string, LuaValue>): LuaTable => luaRecord(Object.entries(fields));

/** What a launcher may leave out of `ASSISTANT`. */
const DEFAULTS = table({
  SystemPrompt: '',
  SubmitText: '',
  AllowProfiles: true,
  UI: table({
    Type: 'FORM',
    Children: luaList([
      table({ Type: 'TEXT_AREA', Props: table({ Name: 'message', Label: LAUNCHER_LABEL, Required: true }) }),
    ]),
  }),
});

/** Whether AI Studio opens a chat for this `ASSISTANT` table, and not a form. */
export function opensChat({ fields }: LuaTable): boolean {
  const behavior = fields.get('LaunchBehavior');
  return typeof behavior === 'string' && !/^\s*(none)?\s*$/i.test(behavior);
}

/** Older AI Studio demands a `UI` of a launcher too, so many have an empty one. */
export function lacksComponents({ fields }: LuaTable): boolean {
  const ui = fields.get('UI');
  if (!isTable(ui)) return ui === undefined;
  const children = ui.fields.get('Children');
  return isTable(children) ? children.list.length + children.fields.size === 0 : children === undefined;
}

export function withLauncherDefaults(assistant: LuaTable): LuaTable {
  const fields = new Map([...DEFAULTS.fields, ...assistant.fields]);
  if (lacksComponents(assistant)) fields.set('UI', DEFAULTS.fields.get('UI'));
  return { ...assistant, fields };
}
