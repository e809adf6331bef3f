import { defineWords } from '../base/words.js';

export const WORDS = defineWords('picker', {
  chooseDate: ['Choose a date: {label}', 'Datum wählen: {label}'],
  chooseRange: ['Choose dates: {label}', 'Zeitraum wählen: {label}'],
  chooseTime: ['Choose a time: {label}', 'Uhrzeit wählen: {label}'],
  chooseColor: ['Choose a color: {label}', 'Farbe wählen: {label}'],
  start: ['{label}, start', '{label}, Beginn'],
  end: ['{label}, end', '{label}, Ende'],
  invalidDate: [
    'Enter a valid date as {format}, such as {example}.',
    'Geben Sie ein gültiges Datum im Format {format} ein, etwa {example}.',
  ],
  invalidRange: [
    'Enter a valid start and end date as {format}, such as {example}.',
    'Geben Sie ein gültiges Start- und Enddatum im Format {format} ein, etwa {example}.',
  ],
  invalidTime: [
    'Enter a valid time as {format}, such as {example}.',
    'Geben Sie eine gültige Uhrzeit im Format {format} ein, etwa {example}.',
  ],
  invalidColor: [
    'Enter a color such as #FFAA00, rgb(255, 170, 0) or hsl(40, 100%, 50%).',
    'Geben Sie eine Farbe wie #FFAA00, rgb(255, 170, 0) oder hsl(40, 100%, 50%) ein.',
  ],
  loadFailed: [
    'The picker could not be loaded. You can still type.',
    'Die Auswahl konnte nicht geladen werden. Sie können weiterhin tippen.',
  ],
});
