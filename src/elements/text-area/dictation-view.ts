// What a text area needs only in a form with a transcriber. It is a chunk of its own.
import '../button/index.js';

export { renderButton, renderDictation, styles } from '../../ui/speech/dictation.js';

export const isAddition = true;
