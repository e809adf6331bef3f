import { defineWords } from '../base/words.js';

export const WORDS = defineWords('calendar', {
  previousMonth: ['Previous month', 'Vorheriger Monat'],
  nextMonth: ['Next month', 'Nächster Monat'],
  month: ['Month', 'Monat'],
  year: ['Year', 'Jahr'],
  today: ['Today', 'Heute'],
  chooseStart: ['Choose the first day.', 'Wählen Sie den ersten Tag.'],
  chooseEnd: ['Now choose the last day.', 'Wählen Sie nun den letzten Tag.'],
});
