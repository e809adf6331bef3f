import { openDB, type IDBPDatabase } from 'idb';
import { UserData, type AssistantStore } from '../catalog/user-data.js';

const TABLE = 'user-data';
const TAB_PREFIX = 'assistant-form:tab:';
/** The tab's storage is small, and drafts need it too. */
const MAX_TAB_CHARACTERS = 200_000;

let connection: Promise<IDBPDatabase> | undefined;

function database(): Promise<IDBPDatabase> {
  const forget = (): void => (connection = undefined);
  connection ??= openDB('assistant-form', 1, {
    upgrade: (created) => void created.createObjectStore(TABLE),
    // Another tab deletes the database, or has a later release.
    blocking: () => void connection?.then((open) => open.close()).finally(forget),
    terminated: forget,
  });
  connection.catch(forget);
  return connection;
}

const BROWSER_STORE: AssistantStore = {
  get: async (user, key) => (await database()).get(TABLE, [user, key]),
  set: async (user, key, value) => (await database()).put(TABLE, value, [user, key]),
  delete: async (user, key) => (await database()).delete(TABLE, [user, key]),
  async keys(user, prefix) {
    const keys = await (
      await database()
    ).getAllKeys(TABLE, IDBKeyRange.bound([user, prefix], [user, `${prefix}\uffff`]));
    return keys.map((key) => (key as string[])[1]!);
  },
};

const tabKey = (user: string, key: string): string => `${TAB_PREFIX}${JSON.stringify(user)}:${key}`;

const TAB_STORE: AssistantStore = {
  get: (user, key) => JSON.parse(sessionStorage.getItem(tabKey(user, key)) ?? 'null'),
  set(user, key, value) {
    const text = JSON.stringify(value);
    if (text.length > MAX_TAB_CHARACTERS) throw new RangeError("It is too large for the tab's storage.");
    sessionStorage.setItem(tabKey(user, key), text);
  },
  delete: (user, key) => sessionStorage.removeItem(tabKey(user, key)),
  keys: (user) => {
    const own = tabKey(user, '');
    return Object.keys(sessionStorage).flatMap((key) => (key.startsWith(own) ? key.slice(own.length) : []));
  },
};

const opened = new WeakMap<AssistantStore, Map<string, UserData>>();

function open(store: AssistantStore, user: string): UserData {
  const users = opened.get(store) ?? new Map<string, UserData>();
  opened.set(store, users);
  if (!users.has(user)) users.set(user, new UserData(store, user));
  return users.get(user)!;
}

/** What lasts as long as the tab. */
export const tabData = (userKey: string): UserData => open(TAB_STORE, userKey);

/** The same object for the same user and store. Nothing outlasts the tab unless a user is named. */
export function userData({ userKey, store }: { userKey?: string; store?: AssistantStore }): UserData {
  return userKey ? open(store ?? BROWSER_STORE, String(userKey)) : tabData('');
}
