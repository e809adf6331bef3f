import { component, type Component } from './component.js';

export const text = (Content: string): Component => component('TEXT', { Content });

export const line = (Label: string): Component =>
  component('TEXT_AREA', { Name: Label.toLowerCase().replaceAll(' ', '_'), Label, IsSingleLine: true });

/** A coloured block that shows the room which a layout gives it. */
export const tile = (Content: string): Component =>
  component('TEXT', { Content, Class: 'pa-3 rounded-lg mud-theme-primary' });
