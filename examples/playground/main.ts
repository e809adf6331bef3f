import { EXAMPLES } from './examples.js';
import './playground.js';

document.querySelector('plugin-playground')!.examples = EXAMPLES;
