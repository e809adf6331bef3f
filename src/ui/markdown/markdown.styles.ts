import { css } from 'lit';
import { codeFont, color, corner, tinyCorner } from '../theme.js';

export const markdownStyles = css`
  p,
  ul,
  ol,
  pre,
  blockquote,
  .table {
    margin: 0 0 0.75em;
  }

  h3,
  h4,
  h5,
  h6 {
    margin: 1.25em 0 0.4em;
    font-size: 1em;
    font-weight: 600;
    line-height: 1.3;
  }

  h3 {
    font-size: 1.1875em;
  }

  h4 {
    font-size: 1.0625em;
  }

  :is(#text, .text) > :first-child {
    margin-top: 0;
  }

  :is(#text, .text, blockquote) > :last-child,
  li > :is(ul, ol) {
    margin-bottom: 0;
  }

  ul,
  ol {
    padding: 0;
  }

  /* On the item, since it may run in another direction than its list. */
  li {
    margin-inline-start: 1.75em;
  }

  .hundreds > li {
    margin-inline-start: 2.5em;
  }

  .loose > li + li,
  li > :is(p, pre, blockquote, .caption, .table) {
    margin-top: 0.75em;
  }

  li > .caption + pre {
    margin-top: 0;
  }

  [data-task] {
    list-style: none;
  }

  .box {
    display: inline-block;
    width: 1.1em;
    height: 1.1em;
    margin-inline: -1.5em 0.4em;
    border: 1px solid ${color('outline')};
    border-radius: ${tinyCorner(3)};
    line-height: 1;
    text-align: center;
    vertical-align: middle;
  }

  a {
    color: ${color('primary')};
  }

  blockquote {
    padding-inline-start: 1em;
    border-inline-start: 3px solid ${color('outline-variant')};
    color: ${color('on-surface-variant')};
  }

  code {
    padding: 0.1em 0.3em;
    border-radius: ${tinyCorner(4)};
    background: ${color('surface-container')};
    font-family: ${codeFont};
    font-size: 0.875em;
    white-space: pre-wrap;
  }

  .caption {
    margin: 0 0 2px;
    color: ${color('on-surface-variant')};
    font-size: 0.75em;
  }

  sup {
    line-height: 0;
  }

  pre {
    padding: 12px 16px;
    overflow-x: auto;
    border-radius: ${corner('small')};
    background: ${color('surface-container')};
    font-family: inherit;
  }

  pre code {
    display: block;
    padding: 0;
    white-space: pre;
  }

  hr {
    margin: 1.25em 0;
    border: 0;
    border-top: 1px solid ${color('outline-variant')};
  }

  .verbatim {
    white-space: pre-wrap;
    unicode-bidi: plaintext;
  }

  .table {
    overflow-x: auto;
    overflow-wrap: normal;
  }

  table {
    border-collapse: collapse;
  }

  th,
  td {
    padding: 6px 12px;
    border: 1px solid ${color('outline-variant')};
    text-align: start;
    vertical-align: top;
  }

  th {
    background: ${color('surface-container-low')};
    font-weight: 600;
  }

  .center {
    text-align: center;
  }

  .right {
    text-align: right;
  }
`;
