import { css } from 'lit';
import { color, corner, rem } from '../../ui/theme.js';

const CHECKERED = css`repeating-conic-gradient(#ccc 0 25%, #fff 0 50%) 0 0 / 12px 12px`;
const THUMB = css`
  box-sizing: border-box;
  width: 20px;
  height: 20px;
  border: 3px solid #fff;
  border-radius: ${corner('full')};
  background: var(--_thumb);
  box-shadow:
    0 0 0 1px rgb(0 0 0 / 0.45),
    0 1px 4px rgb(0 0 0 / 0.3);
`;

export const colorPanelStyles = css`
  .colors {
    --_thumb: var(--_opaque);
    display: grid;
    gap: 8px;
    direction: ltr;
    /* Here the colours are the content. */
    forced-color-adjust: none;
  }

  .pad,
  .swatches {
    height: ${rem(10.5)};
  }

  .pad {
    position: relative;
    border-radius: ${corner('small')};
    background: linear-gradient(transparent, #000), linear-gradient(to right, #fff, var(--_hue));
    box-shadow: inset 0 0 0 1px rgb(128 128 128 / 0.25);
    touch-action: none;
    user-select: none;
    cursor: crosshair;
  }

  .thumb {
    ${THUMB}
    position: absolute;
    translate: -50% -50%;
  }

  .swatches {
    display: grid;
    grid-template-columns: repeat(var(--_columns), 1fr);
    place-items: center;
  }

  .swatches input {
    width: 100%;
    height: 100%;
    margin: 0;
    appearance: none;
    cursor: pointer;
  }

  .palette input {
    width: ${rem(2.5)};
    height: ${rem(2.5)};
    border: 1px solid rgb(128 128 128 / 0.4);
    border-radius: ${corner('full')};
  }

  .swatches :is(:checked, :focus-visible) {
    position: relative;
  }

  .swatches :checked {
    box-shadow:
      0 0 0 2px ${color('on-surface')},
      inset 0 0 0 2px ${color('surface')};
  }

  .sliders {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: center;
    gap: 12px;
  }

  .preview {
    width: ${rem(2.5)};
    height: ${rem(2.5)};
    border: 1px solid ${color('outline-variant')};
    border-radius: ${corner('full')};
    background: linear-gradient(var(--_paint), var(--_paint)), ${CHECKERED};
  }

  [type='range'] {
    display: block;
    width: 100%;
    height: 24px;
    margin: 0;
    border-radius: ${corner('full')};
    background: none;
    appearance: none;
    outline-offset: 0;
    cursor: pointer;
  }

  .hue {
    --_thumb: var(--_hue);
    --_track: linear-gradient(to right, #f00, #ff0, #0f0, #0ff, #00f, #f0f, #f00);
  }

  .alpha {
    --_track: linear-gradient(to right, transparent, var(--_opaque)), ${CHECKERED};
  }

  ::-webkit-slider-runnable-track {
    height: 12px;
    border-radius: ${corner('full')};
    background: var(--_track);
  }

  ::-moz-range-track {
    height: 12px;
    border-radius: ${corner('full')};
    background: var(--_track);
  }

  ::-webkit-slider-thumb {
    ${THUMB}
    margin-top: -4px;
    appearance: none;
  }

  ::-moz-range-thumb {
    ${THUMB}
  }

  .channels {
    display: flex;
    gap: 4px;
    margin-top: -4px;
    direction: ltr;
  }

  .channels label {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 4px;
    min-width: 0;
    padding-left: 6px;
    border: 1px solid ${color('outline')};
    border-radius: ${corner('extra-small')};
    cursor: text;
  }

  .channels label:focus-within {
    outline: 2px solid var(--_ink);
    outline-offset: -1px;
  }

  .channels span {
    color: ${color('on-surface-variant')};
    font-size: ${rem(0.75)};
  }

  .channels input {
    width: 100%;
    min-width: 0;
    height: ${rem(2)};
    padding: 0;
    border: 0;
    outline: none;
    background: none;
    font-variant-numeric: tabular-nums;
    text-align: center;
    appearance: textfield;
  }

  ::-webkit-inner-spin-button {
    appearance: none;
  }

  .channels + .segments {
    margin-top: -4px;
  }
`;
