import { expect } from 'chai';
import '../../../src/elements/file-content-reader/index.js';
import { file, fixtureFile, pick, shown } from '../../support/files.js';
import { listen, mount } from '../../support/mount.js';

describe('a page whose policy forbids workers', () => {
  it('still reads, after one violation', async () => {
    const content = "worker-src 'none'; script-src 'self' 'unsafe-inline'";
    document.head.append(
      Object.assign(document.createElement('meta'), { httpEquiv: 'Content-Security-Policy', content }),
    );
    const violations = listen(document, 'securitypolicyviolation');
    const field = await mount(document.createElement('assistant-file-content-reader'));
    for (const [source, text] of [
      [await fixtureFile('report.pdf'), '## Page 2'],
      [await fixtureFile('talk.pptx'), '## Slide 1'],
      [file('page.html', '<h1>Title</h1>'), '# Title'],
      [file('a.eml', 'Subject: Plan\n\nText'), 'Subject: Plan\n\nText'],
      [file('a.txt', 'plain'), 'plain'],
    ]) {
      await pick(field, source);
      expect(field.value, shown(field, 'error').join()).to.include(text);
    }
    expect(violations.map(({ effectiveDirective }) => effectiveDirective)).to.deep.equal(['worker-src']);
  });
});
