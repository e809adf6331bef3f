import { defineWords } from '../base/words.js';

export const WORDS = defineWords('reader', {
  chooseFile: ['Choose file', 'Datei wählen'],
  chooseFiles: ['Attach files', 'Dateien anhängen'],
  dropFile: ['or drop or paste it here', 'oder hier ablegen oder einfügen'],
  dropFiles: ['or drop or paste them here', 'oder hier ablegen oder einfügen'],
  readPage: ['Read a web page', 'Webseite einlesen'],
  url: ['URL', 'URL'],
  fetch: ['Fetch', 'Abrufen'],
  clean: ['Clean up the content', 'Inhalt bereinigen'],
  notLoaded: [
    '{name}: The reader did not load. Check the connection and reload the page.',
    '{name}: Das Leseprogramm wurde nicht geladen. Prüfen Sie die Verbindung und laden Sie die Seite neu.',
  ],
});
