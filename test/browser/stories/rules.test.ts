import { expect } from 'chai';
import { deep } from '../../support/mount.js';
import { showStory, STORIES } from '../../support/stories.js';

describe('the story of a rule', () => {
  for (const story of STORIES.filter(({ title }) => title.startsWith('Forms/Rules')))
    it(`loads without a warning: ${story.title}`, async () => {
      const form = deep(await showStory(story), 'assistant-form');
      expect([form.status, ...form.diagnostics.map(({ message }) => message)]).to.deep.equal(['ready']);
    });
});
