import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isUtilityClass, utilityRule } from '../../../src/common/utility-classes.js';

test('knows MudBlazor’s utility classes', () => {
  const names = `mb-3 pa-0 ma-20 mx-auto mt-n2 pa-md-4 ms-xxl-n20 gap-4 gap-x-2 d-flex d-sm-none flex-column flex-md-row
    flex-grow-1 flex-1 order-last justify-space-between align-center align-self-lg-end border border-t-2 border-dashed
    rounded rounded-sm rounded-s rounded-l-lg rounded-te-xl rounded-pill overflow-y-auto mud-elevation-25 mud-width-full
    mud-theme-primary mud-error-text mud-border-info mud-background-gray`;
  assert.deepEqual(
    names.split(/\s+/).filter((name) => !isUtilityClass(name)),
    [],
  );
});

test('refuses every other name', () => {
  const names = ['', 'mb', 'mb-21', 'mb-03', 'pa-n2', 'pa-xs-2', 'MB-3', 'rounded-', 'rounded-md', 'mb-3{', 'toString'];
  assert.deepEqual(names.filter(isUtilityClass), []);
});

test('does not take a radius for a breakpoint', () => {
  assert.equal(utilityRule('rounded-lg').minWidth, 0);
  assert.equal(utilityRule('pa-lg-2').minWidth, 1280);
});
