import { expect } from 'chai';
import { expectAccessible } from '../../support/axe.js';
import { deep, listen, mount } from '../../support/mount.js';
import { choose, control, dragOver, open, panelOf, press, type } from '../../support/picker-user.js';

const colors = (properties) =>
  mount(Object.assign(document.createElement('assistant-color-picker'), { label: 'Ink' }, properties));
const pad = (picker) => control(picker, 'Saturation and brightness');

describe('the colour panel', () => {
  it('follows a drag past its edge, and keeps the hue through black', async () => {
    const picker = await colors({ value: '#336699' });
    const changes = listen(picker, 'change');
    await dragOver(picker, pad(picker), [0.5, 0.5], [0.5, 1.2]);
    expect([picker.value, changes.length]).to.deep.equal(['#000000', 1]);
    await dragOver(picker, pad(picker), [0.5, 0.5], [1.2, -0.1]);
    expect(picker.value).to.match(/^#00(7F|80)FF$/);
  });

  it('stays open when a drag ends outside a pop-up', async () => {
    for (const pickerVariant of ['Dialog', 'Inline']) {
      const picker = await colors({ pickerVariant, value: '#FF0000' });
      await open(picker);
      await dragOver(picker, control(picker, 'Hue'), [0.5, 0.5], [-0.8, 0.5]);
      await dragOver(picker, pad(picker), [0.5, 0.5], [-0.5, -0.1]);
      expect([picker.value, panelOf(picker)?.localName]).to.deep.equal(['#FFFFFF', 'dialog']);
      await press(picker, 'Escape');
      picker.remove();
    }
  });

  it('has sliders for hue and opacity', async () => {
    const picker = await colors({ value: 'hsl(40, 100%, 50%)' });
    control(picker, 'Hue').focus();
    await press(picker, 'ArrowRight', 'Tab', 'ArrowLeft');
    expect(picker.value).to.equal('hsla(41, 100%, 50%, 0.99)');
  });

  it('rewrites the value in the chosen notation without losing anything', async () => {
    const picker = await colors({ value: '#12345680' });
    for (const [notation, value] of [
      ['RGB', 'rgba(18, 52, 86, 0.5)'],
      ['HSL', 'hsla(210, 65%, 20%, 0.5)'],
      ['HEX', '#12345680'],
    ]) {
      await choose(picker, notation);
      expect(picker.value).to.equal(value);
    }
  });

  it('stays empty when only the notation or the view changes', async () => {
    const picker = await colors({});
    await choose(picker, 'RGB', 'Palette');
    expect(picker.value).to.equal('');
    await choose(picker, 'Red');
    expect(picker.value).to.equal('rgb(229, 57, 53)');
  });

  it('takes numbers and hex codes without rewriting them under the cursor', async () => {
    const picker = await colors({ value: 'rgb(1, 2, 3)' });
    await type(picker, '999', control(picker, 'Green'));
    expect([picker.value, control(picker, 'Green').value]).to.deep.equal(['rgb(1, 255, 3)', '999']);
    await choose(picker, 'HEX');
    await type(picker, 'abcdef', control(picker, 'Hex code'));
    expect([picker.value, control(picker, 'Hex code').value]).to.deep.equal(['#ABCDEF', 'abcdef']);
  });

  it('is opaque after a hex code is typed past four digits', async () => {
    const picker = await colors({ value: '#000000' });
    await type(picker, '#123456', control(picker, 'Hex code'));
    expect(picker.value).to.equal('#123456');
  });

  it('moves through swatches by row and column, and keeps the opacity', async () => {
    const picker = await colors({ value: '#00000080' });
    await choose(picker, 'Palette', 'Red');
    await press(picker, 'ArrowDown', 'ArrowRight');
    expect([picker.value, control(picker, 'Cyan').checked]).to.deep.equal(['#00BCD480', true]);
    await expectAccessible(picker);
    await choose(picker, 'Grid', '#FFFFFF', 'HSL');
    expect(picker.value).to.equal('hsla(0, 0%, 100%, 0.5)');
    await expectAccessible(picker);
  });

  it('leaves out what is turned off', async () => {
    const picker = await colors({
      value: 'rgba(255, 0, 0, 0.5)',
      showAlpha: false,
      showToolbar: false,
      showModeSwitch: false,
    });
    expect(['Opacity', 'Grid', 'HSL'].filter((name) => control(picker, name))).to.deep.equal([]);
    pad(picker).focus();
    await press(picker, 'Home');
    expect(picker.value).to.equal('rgb(255, 255, 255)');
  });

  it('shows the typed colour beside the text', async () => {
    const picker = await colors({ pickerVariant: 'Dialog' });
    await type(picker, 'hsl(120, 100, 50)');
    expect(getComputedStyle(deep(picker, '[part=swatch]')).backgroundImage).to.include('rgb(0, 255, 0)');
  });
});
