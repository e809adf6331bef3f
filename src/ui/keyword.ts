/** An enum value in any letter case as one lower-case message, fit for a class name or a comparison. */
export function keyword(value: string | null | undefined): string {
  return String(value ?? '')
    .toLowerCase()
    .replace(/\W/g, '');
}
