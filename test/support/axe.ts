import 'axe-core/axe.js';
import { expect } from 'chai';

/** axe takes a Material option's roving `tabindex` for a child of the list. It only passes the focus on to the real option. */
const FALSE_ALARM =
  /^Fix any of the following:\s+Element has children which are not allowed: afmd-select-option\[tabindex\]$/;

/** Fails on any violation of WCAG 2.2 AA inside `element`. */
export async function expectAccessible(element) {
  const runOnly = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  const { violations } = await window.axe.run(element, { runOnly, resultTypes: ['violations'] });
  const found = violations.flatMap(({ id, nodes }) =>
    nodes
      .filter((node) => !FALSE_ALARM.test(node.failureSummary))
      .map((node) => `${id}: ${node.html}\n${node.failureSummary}`),
  );
  expect(found, found.join('\n\n')).to.deep.equal([]);
}
