import { register } from '../../../ui/register.js';
import '../../button/index.js';
import { RowFrame } from './row-frame.js';
import { RowsElement } from './rows-element.js';

register('afly-rows', RowsElement);
register('afly-row', RowFrame);
