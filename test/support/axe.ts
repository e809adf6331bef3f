import 'axe-core/axe.js';
import { expect } from 'chai';

/** Fails on any violation of WCAG 2.2 AA inside `element`. */
export async function expectAccessible(element) {
  const runOnly = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  const { violations } = await window.axe.run(element, { runOnly, resultTypes: ['violations'] });
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`),
  );
  expect(found, found.join('\n\n')).to.deep.equal([]);
}
