import { edited, replacements } from './edits.mjs';

const STYLED = /[\\/]src[\\/](?:elements|ui)[\\/].*\.[jt]s(\?|$)/;
/** A query's condition, which takes no `var()`, or a number or placeholder before the unit. */
const LENGTH = /@(?:media|container)[^{]*\{|(?<![\w.-])(-?[\d.]+|-?\$\{[^{}]*\})rem\b/g;

const steady = (text, size) => (size ? `calc(${size}*var(--assistant-rem,max(1rem,16px)))` : text);

export const withSteadyRem = (code) => code.replace(LENGTH, steady);

/**
 * A Rollup and Vite plugin that makes `rem` in the elements' styles safe in a foreign page. A shadow root does not
 * shield it from `html { font-size: 62.5% }`, which would shrink a form to 10 px. A larger root size, which a user may
 * have chosen, still counts.
 */
export function steadyRem() {
  return {
    name: 'steady-rem',
    transform: (code, id) =>
      STYLED.test(id) && code.includes('rem') ? edited(code, replacements(code, LENGTH, steady)) : null,
  };
}
