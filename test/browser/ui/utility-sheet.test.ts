import { expect } from 'chai';
import { applyUtilityClasses } from '../../../src/ui/utility-sheet.js';
import { mount } from '../../support/mount.js';

async function styled(classes, { style = '', width = 500 } = {}) {
  const host = await mount(document.createElement('div'));
  host.style.cssText = `container-type: inline-size; width: ${width}px`;
  const root = host.attachShadow({ mode: 'open' });
  const element = root.appendChild(document.createElement('div'));
  element.style.cssText = style;
  applyUtilityClasses(element, classes, root);
  return element;
}

const computed = async (...given) => getComputedStyle(await styled(...given));

describe('utility classes', () => {
  const EFFECTS = {
    'mt-n2': { marginTop: '-8px' },
    'px-5': { paddingLeft: '20px', paddingRight: '20px', paddingTop: '0px' },
    'gap-y-3': { rowGap: '12px', columnGap: 'normal' },
    'd-flex justify-end align-center': { display: 'flex', justifyContent: 'flex-end', alignItems: 'center' },
    'border-b-2 border-dashed': { borderBottomWidth: '2px', borderBottomStyle: 'dashed' },
    'rounded-t-lg': { borderTopRightRadius: '8px', borderBottomRightRadius: '0px' },
    'rounded-be': { borderBottomRightRadius: '4px', borderBottomLeftRadius: '0px' },
    'mud-theme-primary': { color: 'rgb(255, 255, 255)', backgroundColor: 'rgb(36, 86, 201)' },
  };
  for (const [classes, expected] of Object.entries(EFFECTS))
    it(`applies ${classes}`, async () => {
      const style = await computed(classes);
      for (const [name, value] of Object.entries(expected)) expect(style[name], name).to.equal(value);
    });

  it('casts a shadow', async () => {
    expect((await computed('mud-elevation-4')).boxShadow).to.contain('2.4px');
  });

  it('leaves out unknown classes', async () => {
    expect((await styled(' submit\tmb-3 ')).className).to.equal('mb-3');
  });

  it('follows the container’s width, whichever class came first', async () => {
    expect((await computed('pl-md-1 pl-9', { width: 960 })).paddingLeft).to.equal('4px');
    expect((await computed('pl-md-1 pl-9', { width: 959 })).paddingLeft).to.equal('36px');
  });

  it('applies a class that first appears after others are shown', async () => {
    const element = await styled('mb-2');
    expect(getComputedStyle(element).marginBottom).to.equal('8px');
    applyUtilityClasses(element, 'mt-3', element.getRootNode());
    expect(getComputedStyle(element).marginTop).to.equal('12px');
  });

  it('lets the larger step win, as MudBlazor does', async () => {
    expect((await computed('mb-12 mb-7')).marginBottom).to.equal('48px');
  });

  it('wins over Style only where MudBlazor’s class is important', async () => {
    const style = await computed('mb-3 mud-width-full', { style: 'margin-bottom: 1px; width: 50px' });
    expect([style.marginBottom, style.width]).to.deep.equal(['12px', '50px']);
  });
});
