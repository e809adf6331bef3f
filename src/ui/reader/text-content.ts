import type { NamedReading } from '../../common/named-reading.js';
import type { Content } from './reading-view.js';

/** The last reading's name and notices hold only as long as the value is its text. */
export function textContent(value: unknown, last: NamedReading | undefined): Omit<Content, 'remove'>[] {
  const text = String(value ?? '');
  return text ? [text === last?.text ? last : { text }] : [];
}
