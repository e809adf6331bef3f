import '../../../src/elements/form/index.js';
import { expect } from 'chai';
import { html } from 'lit';
import { COMPONENT_TYPES } from '../../../src/manifest/component-types.js';
import { component } from '../../../stories/kit/component.js';
import { luaOf } from '../../../stories/kit/lua-source.js';
import { mount } from '../../support/mount.js';
import { STORIES, STORY_FILES } from '../../support/stories.js';
import { pluginOf } from '../../support/story-plugin.js';

/** The layout that holds only this type, if there is one. */
const parentOf = ({ type }) =>
  [...COMPONENT_TYPES.values()].find((other) => other.children === type && other.type.startsWith('LAYOUT_'))?.type;

describe('a form takes without a warning the Lua shown for', () => {
  for (const { default: meta } of STORY_FILES.filter((file) => file.default.parameters?.componentOf))
    it(meta.title, async () => {
      for (const { args, parameters, title } of STORIES.filter((story) => story.title.startsWith(`${meta.title}:`))) {
        const shown = parameters.componentOf(args, parameters);
        const parent = parentOf(shown.definition);
        const files = pluginOf(luaOf(parent ? component(parent, {}, [shown]) : shown));
        const form = await mount(html`<assistant-form .files=${files}></assistant-form>`);
        await form.settled();
        expect([form.status, ...form.diagnostics.map(({ message }) => message)], title).to.deep.equal(['ready']);
        form.remove();
      }
    });
});
