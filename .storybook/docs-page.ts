import { Controls, Description, Markdown, Primary, Stories, Title, useOf } from '@storybook/addon-docs/blocks';
import { createElement, Fragment } from 'react';
import { referenceOf } from './element-docs.js';

export function DocsPage() {
  const { preparedMeta, csfFile } = useOf('meta', ['meta']);
  const { component } = preparedMeta;
  return createElement(
    Fragment,
    null,
    createElement(Title),
    createElement(Description),
    createElement(Description, { of: Object.values(csfFile.stories)[0].moduleExport }),
    createElement(Primary),
    createElement(Controls),
    createElement(Stories, { includePrimary: false }),
    component && createElement(Markdown, null, referenceOf(component)),
  );
}
