export const code = (text) => `\`${text}\``;

const cell = (text) => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');

export const table = (columns, rows) =>
  [columns, columns.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`).join('\n');
