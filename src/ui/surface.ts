import { css } from 'lit';
import { bounded } from './bounded.js';
import { color, corner, elevationShadow } from './theme.js';

/** A sheet that lies on the form. */
export const surfaceStyles = css`
  :host {
    border: 0 solid ${color('outline-variant')};
    border-radius: ${corner('medium')};
    box-shadow: ${elevationShadow};
  }

  @media (forced-colors: active) {
    :host {
      outline: calc(min(var(--_elevation), 1) * 1px) solid;
    }
  }
`;

/** The `:host` declarations that go with `surfaceStyles`. A flat surface lets the page's background through. */
export function surfaceRules(elevation: number, isOutlined: boolean, isSquare: boolean): string {
  const level = bounded(elevation, 0, 0, 25);
  // A shadow hardly shows on a dark page, so a raised surface is also lighter there.
  const raised = `background:light-dark(${color('surface')},${color('surface-container')});color:${color('on-surface')};`;
  return `--_elevation:${level};${level ? raised : ''}${isOutlined ? 'border-width:1px;' : ''}${isSquare ? 'border-radius:0;' : ''}`;
}
