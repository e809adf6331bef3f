import { register } from '../../../ui/register.js';
import '../../button/index.js';
import { StepElement } from './step-element.js';
import { StepsElement } from './steps-element.js';

register('afly-steps', StepsElement);
register('afly-step', StepElement);
