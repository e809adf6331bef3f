import { css } from 'lit';
import { rem } from './theme.js';

/** The declarations that make a box a spinner in its text colour. Its style sheet also needs `spinKeyframes`. */
export const spinner = css`
  flex: none;
  width: ${rem(1.25)};
  height: ${rem(1.25)};
  border: 2px solid;
  border-top-color: transparent;
  border-radius: 50%;
  animation: spin 0.9s linear infinite;
`;

export const spinKeyframes = css`
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
`;
