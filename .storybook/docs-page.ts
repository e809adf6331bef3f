import { Controls, Description, Markdown, Primary, Stories, Title, useOf } from '@storybook/addon-docs/blocks';
import { createElement, Fragment, useEffect } from 'react';
import { referenceOf } from './element-docs.js';
import { holdScrolling } from './hold-scrolling.js';

export function DocsPage() {
  const { component, id } = useOf('meta', ['meta']).preparedMeta;
  useEffect(holdScrolling, [id]);
  return createElement(
    Fragment,
    null,
    createElement(Title),
    createElement(Description),
    createElement(Description, { of: 'story' }),
    createElement(Primary),
    createElement(Controls),
    createElement(Stories, { includePrimary: false }),
    component && createElement(Markdown, null, referenceOf(component)),
  );
}
