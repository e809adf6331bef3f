import { defineWords } from '../base/words.js';

export const WORDS = defineWords('form', {
  loading: ['Loading the assistant…', 'Der Assistent wird geladen …'],
  loadFailed: ['The assistant could not be loaded', 'Der Assistent konnte nicht geladen werden'],
  notApproved: ['This assistant has not been approved', 'Dieser Assistent ist nicht freigegeben'],
  place: ['{file}, line {line}', '{file}, Zeile {line}'],
  entriesKept: ['Your entries are kept.', 'Ihre Eingaben bleiben erhalten.'],
  retry: ['Try again', 'Erneut versuchen'],
  submit: ['Submit', 'Absenden'],
  reset: ['Reset', 'Zurücksetzen'],
  cleared: ['The form has been reset.', 'Das Formular wurde zurückgesetzt.'],
  undo: ['Undo', 'Rückgängig'],
  actionFailed: [
    '“{name}” failed. Your entries are kept.',
    '„{name}“ ist fehlgeschlagen. Ihre Eingaben bleiben erhalten.',
  ],
  blocked: ['Check “{name}” first.', 'Prüfen Sie zuerst „{name}“.'],
  dismiss: ['Dismiss', 'Schließen'],
  deprecated: ['This assistant is outdated.', 'Dieser Assistent ist veraltet.'],
});
