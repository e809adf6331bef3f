import '../../../src/components.js';
import { expect } from 'chai';
import { html } from 'lit';
import { component } from '../../../stories/kit/component.js';
import { line, text, tile } from '../../../stories/kit/samples.js';
import { stage } from '../../../stories/kit/stage.js';
import { deep, mount } from '../../support/mount.js';

const box = (element) => element.getBoundingClientRect();
const widths = (layout) => [...layout.children].map((child) => Math.round(box(child).width));
const isRow = (layout) => box(layout.children[0]).top === box(layout.children[1]).top;

async function show(width, ...description) {
  const frame = await mount(stage(component(...description)));
  frame.style.width = `${width}px`;
  return frame.shadowRoot.firstElementChild;
}

const cell = (props, ...children) => component('LAYOUT_ITEM', props, children.length ? children : [tile('a')]);

describe('assistant-layout-grid', () => {
  it('gives each item its columns at each width', async () => {
    const cells = [cell({ Sm: 6, Md: 4 }), cell({ Xs: 6, Md: 8 })];
    expect(widths(await show(599, 'LAYOUT_GRID', { Spacing: 0 }, cells))).to.deep.equal([599, 299]);
    expect(widths(await show(600, 'LAYOUT_GRID', {}, cells))).to.deep.equal([288, 288]);
    expect(widths(await show(960, 'LAYOUT_GRID', {}, cells))).to.deep.equal([304, 632]);
  });

  it('fits twelve columns into one row at awkward widths', async () => {
    for (const width of [333, 601.3, 997]) {
      const grid = await show(width, 'LAYOUT_GRID', { Spacing: 1 }, Array(12).fill(cell({ Xs: 1 })));
      expect(box(grid.lastElementChild).top).to.equal(box(grid).top);
    }
  });

  it('measures a nested grid on the outermost layout', async () => {
    const inner = component('LAYOUT_GRID', {}, [cell({ Md: 6 }), cell({ Md: 6 })]);
    const grid = await show(1000, 'LAYOUT_GRID', {}, [cell({ Xs: 6 }, inner)]);
    expect(isRow(deep(grid, 'assistant-layout-grid'))).to.equal(true);
  });
});

describe('assistant-layout-stack', () => {
  const SWAPS = { Xs: [599], Sm: [600, 959], SmAndDown: [599, 600, 959], MdAndUp: [960, 3000], Xxl: [3000], None: [] };
  for (const [Breakpoint, expected] of Object.entries({ ...SWAPS, Always: [599, 600, 959, 960, 3000] }))
    it(`swaps column and row for ${Breakpoint}`, async () => {
      const swapped = [];
      for (const width of [599, 600, 959, 960, 3000]) {
        if (isRow(await show(width, 'LAYOUT_STACK', { Breakpoint }, [tile('a'), tile('b')]))) swapped.push(width);
      }
      expect(swapped).to.deep.equal(expected);
    });

  it('works alone on its own width', async () => {
    const stack = await mount(
      html`<assistant-layout-stack is-row breakpoint="xs"><b>a</b><b>b</b></assistant-layout-stack>`,
    );
    stack.style.width = '700px';
    expect(isRow(stack)).to.equal(true);
    stack.style.width = '400px';
    expect(isRow(stack)).to.equal(false);
  });

  it('shares a row among its fields, unless Stretch says otherwise', async () => {
    const fields = [line('a'), line('b')];
    expect(widths(await show(612, 'LAYOUT_STACK', { IsRow: true }, fields))).to.deep.equal([300, 300]);
    expect(widths(await show(612, 'LAYOUT_STACK', { IsRow: true, Stretch: 'End' }, fields))).to.deep.equal([192, 408]);
    expect(widths(await show(612, 'LAYOUT_STACK', { IsRow: true, Stretch: 'All' }, fields))).to.deep.equal([300, 300]);
  });

  it('keeps a long word inside a column', async () => {
    expect(widths(await show(320, 'LAYOUT_STACK', {}, [text('x'.repeat(300)), line('a')]))).to.deep.equal([320, 320]);
  });
});

describe('assistant-layout-paper', () => {
  it('lets Style and Class win over its props', async () => {
    const paper = await show(600, 'LAYOUT_PAPER', { Width: '100px', Style: 'width: 200px', Class: 'pa-0' }, [
      tile('a'),
    ]);
    expect(widths(paper)).to.deep.equal([200]);
  });

  it('is never wider than its place', async () => {
    expect(box(await show(320, 'LAYOUT_PAPER', { Width: '40rem', MinWidth: '30rem' })).width).to.equal(320);
  });

  it('keeps its other sizes when one is malformed', async () => {
    for (const Height of ['1px}:host{display:none', 'calc(50px', '50px /*', 'tall']) {
      const { width, height } = box(await show(600, 'LAYOUT_PAPER', { Height, Width: '100px' }, [tile('a')]));
      expect([width, height > 40], Height).to.deep.equal([100, true]);
    }
  });

  it('spaces its children as the form does, and makes them a row with d-flex', async () => {
    const inner = component('LAYOUT_PAPER', { Class: 'd-flex' }, [tile('a'), tile('b')]);
    const outer = await show(600, 'LAYOUT_PAPER', { Class: 'd-block' }, [inner, tile('c')]);
    expect(box(outer.children[1]).top - box(outer.children[0]).bottom).to.be.closeTo(16, 0.1);
    expect(isRow(outer.children[0])).to.equal(true);
  });
});

describe('a field where its parent shrinks to fit', () => {
  const notes = component('TEXT_AREA', { Label: 'Notes' });

  it('has a usable width', async () => {
    expect(widths(await show(600, 'LAYOUT_GRID', {}, [cell({}, notes)]))).to.deep.equal([224]);
    expect(widths(await show(600, 'LAYOUT_STACK', { Align: 'Center' }, [notes]))).to.deep.equal([224]);
  });

  it('still fits a narrower place', async () => {
    expect(widths(await show(150, 'LAYOUT_STACK', {}, [notes]))).to.deep.equal([150]);
  });

  it('fills a d-flex row', async () => {
    expect(widths(await show(616, 'LAYOUT_PAPER', { Class: 'd-flex pa-0' }, [notes, notes]))).to.deep.equal([300, 300]);
  });
});

describe('layouts nested 60 deep', () => {
  const depthOf = ({ children }) => (children.length ? 1 + depthOf(children.at(-1)) : 0);
  const WRAPPERS = {
    papers: (child) => component('LAYOUT_PAPER', {}, [child]),
    columns: (child) => component('LAYOUT_STACK', {}, [text('a'), child]),
    rows: (child) => component('LAYOUT_STACK', { IsRow: true }, [child]),
    grids: (child) => component('LAYOUT_GRID', {}, [cell({ Xs: 12 }, child)]),
    accordions: (child) =>
      component('LAYOUT_ACCORDION', {}, [component('LAYOUT_ACCORDION_SECTION', { IsExpanded: true }, [child])]),
  };
  for (const [name, wrap] of Object.entries(WRAPPERS))
    it(`leave room for a field in ${name}`, async () => {
      let tree = line('Innermost');
      while (depthOf(tree) < 60) tree = wrap(tree);
      const layout = await show(600, 'LAYOUT_STACK', {}, [tree]);
      expect(box(deep(layout, 'assistant-text-area')).width).to.be.within(150, 600);
    });
});
