// The contract between the server and the browser: each story of each component type is drawn alike by both.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { COMPONENT_TYPES } from '../../src/manifest/component-types.ts';
import { component } from '../../stories/kit/component.ts';
import { luaOf } from '../../stories/kit/lua-source.ts';
import { drawnParts, wake } from '../support/rendered-page.mjs';
import { pluginOf, serveRendered } from './support/rendered.mjs';
import { visit } from './support/visit.mjs';

const parentOf = ({ type }) =>
  [...COMPONENT_TYPES.values()].find((other) => other.children === type && other.type.startsWith('LAYOUT_'))?.type;

const files = await Promise.all(
  readdirSync('stories/components').map((name) => import(`../../stories/components/${name}`)),
);

/** Only a browser knows that a label does not fit or a picture is broken, and draws a panel that always shows. */
const needsBrowser = (name, { definition, props }) =>
  /^(Broken|LongLabel|LongTexts)$/.test(name) ||
  (props.PickerVariant ?? definition.defaults.PickerVariant) === 'Static';

function storiesOf(type) {
  return files.flatMap(({ default: meta, ...stories }) =>
    Object.entries(stories)
      .map(([name, { args, parameters }]) => [
        name,
        meta.parameters.componentOf({ ...meta.args, ...args }, { ...meta.parameters, ...parameters }),
      ])
      .filter(([name, shown]) => shown.definition.type === type && !needsBrowser(name, shown)),
  );
}

for (const [type, definition] of COMPONENT_TYPES) {
  if (type === 'FORM') continue;
  test(`${type} is drawn by the server as by the browser`, async (t) => {
    const [stories, parent] = [storiesOf(type), parentOf(definition)];
    assert.ok(stories.length > 0);
    const page = await visit(t, 'about:blank', { expected: /not-there|missing|\.invalid/ });
    for (const [name, shown] of stories) {
      const lua = pluginOf(luaOf(parent ? component(parent, {}, [shown]) : shown));
      await page.goto(await serveRendered(t, lua));
      const rendered = await page.evaluate(drawnParts);
      await page.evaluate(wake);
      assert.equal(await page.locator('#rendered').count(), 0);
      assert.deepEqual(rendered, await page.evaluate(drawnParts), name);
    }
  });
}
