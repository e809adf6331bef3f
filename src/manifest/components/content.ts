import { defineComponent } from '../define-component.js';
import { listItems } from '../item-props.js';
import { integer, text } from '../prop-kinds.js';

export const HEADING = defineComponent('HEADING', { Text: text({ required: true }), Level: integer(2, 1, 6) });

export const TEXT = defineComponent('TEXT', { Content: text({ required: true }) });

export const LIST = defineComponent('LIST', { Items: listItems });

export const IMAGE = defineComponent('IMAGE', {
  Src: text({ required: true, fixed: true }),
  Alt: text({ fixed: true, unseen: true }),
  Caption: text(),
});
