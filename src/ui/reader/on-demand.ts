// What the readers need only once there is something to read or to show. It is a chunk of its own.
export { withRecogniser } from '../../media/ocr/recogniser.js';
export { readAttachment, readFile } from '../../readers/read-file.js';
export { cleanPage, readPage } from '../../readers/read-page.js';
export { holdIfSound } from '../speech/hold-sound.js';
export { freeName } from './free-name.js';
export { announcementText, renderState } from './reading-view.js';
export { readingStyles } from './reading.styles.js';
