import { luaList, luaRecord, type LuaTable, type LuaValue } from '../common/lua-value.js';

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

export function withLauncherDefaults(assistant: LuaTable): LuaTable {
  return { ...assistant, fields: new Map([...DEFAULTS.fields, ...assistant.fields]) };
}
