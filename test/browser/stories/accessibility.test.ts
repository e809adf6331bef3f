import { expect } from 'chai';
import { expectAccessible } from '../../support/axe.js';
import { deep } from '../../support/mount.js';
import { atRest, openPopUp, showStory, STORIES } from '../../support/stories.js';

for (const scheme of ['light', 'dark'])
  describe(`axe, ${scheme}`, () => {
    for (const story of STORIES)
      it(story.title, async () => {
        const page = await showStory(story, scheme);
        await expectAccessible(page);
        if (!(await openPopUp(page))) return;
        expect(deep(page, ':popover-open, dialog[open]'), 'an open pop-up').not.to.equal(undefined);
        await expectAccessible(page);
      });
  });

describe('in 320 px, nothing sticks out of', () => {
  for (const story of STORIES)
    it(story.title, async () => {
      const page = await showStory(story);
      page.style.width = '288px';
      await atRest(page);
      expect(page.scrollWidth).to.equal(320);
    });
});
