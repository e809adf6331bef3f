import { expect } from 'chai';
import { addLanguage } from '../../../src/index.js';
import { ON_DEMAND } from '../../../src/translations/generated/on-demand.js';
import { textField } from '../../support/lua-source.js';
import { mountForm, part } from '../../support/mount-form.js';

const resetText = (form) => part(form, 'reset').text;

describe('a language that loads on demand', () => {
  it('never shows English on its way, and a host can reword it', async () => {
    const form = await mountForm([textField('a')], { lang: 'de' });
    const load = ON_DEMAND.get('ja');
    let arrive;
    ON_DEMAND.set('ja', () => new Promise((resolve) => (arrive = () => resolve(load()))));
    form.lang = 'ja-JP';
    await new Promise(requestAnimationFrame);
    expect(resetText(form).trim()).to.equal('');
    arrive();
    await form.settled();
    expect(resetText(form)).to.equal('リセット');
    addLanguage('ja', { 'form.reset': '消去' });
    await form.settled();
    expect(resetText(form)).to.equal('消去');
  });

  it('gives way to English if its download fails', async () => {
    ON_DEMAND.set('ko', () => Promise.reject(new TypeError('offline')));
    expect(resetText(await mountForm([], { lang: 'ko' }))).to.equal('Reset');
  });

  it('is not Simplified Chinese for a reader of Traditional', async () => {
    expect(resetText(await mountForm([], { lang: 'zh-CN' }))).to.equal('重置');
    expect(resetText(await mountForm([], { lang: 'zh-TW' }))).to.equal('Reset');
  });
});
