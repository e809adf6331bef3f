// Rows and steps are drawn by elements that only the form uses. They download when a plugin has any.
import { register } from '../../../ui/register.js';
import '../../button/index.js';
import { RowFrame } from './row-frame.js';
import { RowsElement } from './rows-element.js';
import { StepElement } from './step-element.js';
import { StepsElement } from './steps-element.js';

register('afly-rows', RowsElement);
register('afly-row', RowFrame);
register('afly-steps', StepsElement);
register('afly-step', StepElement);

export { StructureView } from './structure-view.js';
