import { defineWords } from '../base/words.js';

export const WORDS = defineWords('answer', {
  title: ['Answer', 'Antwort'],
  stop: ['Stop', 'Anhalten'],
  retry: ['Retry', 'Wiederholen'],
  copy: ['Copy', 'Kopieren'],
  waiting: ['Waiting for the model…', 'Warten auf das Modell …'],
  writing: ['Writing…', 'Antwort wird geschrieben …'],
  done: ['The answer is complete.', 'Die Antwort ist vollständig.'],
  stopped: ['Stopped.', 'Angehalten.'],
  copied: ['Copied.', 'Kopiert.'],
  notCopied: ['The browser does not allow copying.', 'Der Browser erlaubt das Kopieren nicht.'],
  image: ['Image: {name}', 'Bild: {name}'],
  checked: ['Done', 'Erledigt'],
  unchecked: ['Not done', 'Nicht erledigt'],
  retryAfter: ['Try again in {seconds} s.', 'Versuchen Sie es in {seconds} s erneut.'],
  'no-endpoint': [
    'No model is connected to this page. It needs a gateway or an endpoint.',
    'Diese Seite ist mit keinem Modell verbunden. Sie braucht ein Gateway oder einen Endpunkt.',
  ],
  'no-provider': [
    'No provider is chosen. If the form offers none, ask your administrator.',
    'Es ist kein Anbieter gewählt. Wenn das Formular keinen anbietet, wenden Sie sich an Ihre Administration.',
  ],
  'not-authorized': [
    'The request was refused. You may have to sign in again, or the API key is not valid.',
    'Die Anfrage wurde abgelehnt. Melden Sie sich erneut an, oder lassen Sie den API-Schlüssel prüfen.',
  ],
  'key-refused': [
    'The provider refused the API key. Please tell your administrator.',
    'Der Anbieter hat den API-Schlüssel abgelehnt. Bitte informieren Sie Ihre Administration.',
  ],
  'rate-limited': [
    'The provider is getting too many requests, or its quota is used up.',
    'Der Anbieter erhält zu viele Anfragen, oder sein Kontingent ist aufgebraucht.',
  ],
  unreachable: ['The server could not be reached.', 'Der Server ist nicht erreichbar.'],
  'timed-out': ['The answer took too long.', 'Die Antwort hat zu lange gedauert.'],
  interrupted: [
    'The connection ended before the answer was complete.',
    'Die Verbindung wurde beendet, bevor die Antwort vollständig war.',
  ],
  'length-limit': [
    "The answer was cut off at the model's length limit.",
    'Die Antwort wurde an der Längengrenze des Modells abgeschnitten.',
  ],
  filtered: [
    "The provider's content filter ended the answer.",
    'Der Inhaltsfilter des Anbieters hat die Antwort beendet.',
  ],
  'empty-answer': ['The model gave no answer.', 'Das Modell hat keine Antwort gegeben.'],
  'not-a-chat-api': [
    'The server sent something other than an answer, perhaps a sign-in page.',
    'Der Server hat etwas anderes als eine Antwort gesendet, vielleicht eine Anmeldeseite.',
  ],
  failed: ['The request failed.', 'Die Anfrage ist fehlgeschlagen.'],
});
