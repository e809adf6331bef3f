import type { ComponentDefinition, PropDefinition, PropNotes, TypeNotes } from './definition.js';

/** Adds what only tools need: words for the reference, and what AI Studio makes of it. */
export function described<T extends PropDefinition>(prop: T, description: string, notes?: PropNotes): T;
export function described<T extends ComponentDefinition>(type: T, description: string, notes?: TypeNotes): T;
export function described(subject: object, description: string, notes?: object): object {
  return { ...subject, description, ...notes };
}
