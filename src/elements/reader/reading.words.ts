import type { FailureCode, NoticeCode } from '../../readers/reading.js';
import { defineWords } from '../base/words.js';

export const WORDS = defineWords('reading', {
  text: ['Text', 'Text'],
  image: ['Image', 'Bild'],
  character: ['1 character', '1 Zeichen'],
  characters: ['{count} characters', '{count} Zeichen'],
  preview: ['Preview', 'Vorschau'],
  previewOf: ['Preview of {name}', 'Vorschau von {name}'],
  previewEnd: [
    'The preview ends after {count} characters. The whole text is used.',
    'Die Vorschau endet nach {count} Zeichen. Verwendet wird der ganze Text.',
  ],
  reading: ['Reading {name}', '{name} wird gelesen'],
  cleaning: ['Cleaning up {name}', '{name} wird bereinigt'],
  cancel: ['Cancel reading {name}', 'Lesen von {name} abbrechen'],
  remove: ['Remove {name}', '{name} entfernen'],
  read: ['{name} was read.', '{name} wurde gelesen.'],
  removed: ['{name} was removed.', '{name} wurde entfernt.'],
  cancelled: ['Reading {name} was cancelled.', 'Das Lesen von {name} wurde abgebrochen.'],
  notAttached: [
    'Not attached: {name}. Choose the files to include them.',
    'Nicht angehängt: {name}. Wählen Sie die Dateien aus, um sie mitzusenden.',
  ],
});

export const FAILURES = defineWords<Exclude<FailureCode, 'reader-missing'>>('unreadable', {
  'too-large': [
    '{name} is larger than the limit of {detail}, which also applies once it is unpacked.',
    '{name} überschreitet die Grenze von {detail}, die auch nach dem Entpacken gilt.',
  ],
  empty: ['{name} holds no text.', '{name} enthält keinen Text.'],
  scanned: [
    '{name} holds no text that can be read; it is probably a scan. Run text recognition (OCR) on it first.',
    '{name} enthält keinen lesbaren Text und ist vermutlich ein Scan. Führen Sie zuerst eine Texterkennung (OCR) aus.',
  ],
  password: [
    '{name} is encrypted or protected by a password. Save a copy without the protection.',
    '{name} ist verschlüsselt oder durch ein Passwort geschützt. Speichern Sie eine Kopie ohne diesen Schutz.',
  ],
  damaged: [
    '{name} is damaged or incomplete. Download or save it again.',
    '{name} ist beschädigt oder unvollständig. Laden oder speichern Sie die Datei erneut.',
  ],
  'old-office': [
    '{name} is in the old Office format {detail}. Save it as {detail}x or PDF.',
    '{name} hat das alte Office-Format {detail}. Speichern Sie die Datei als {detail}x oder PDF.',
  ],
  unsupported: [
    '{name} is in a format that cannot be read ({detail}). Save it as PDF, .docx or .xlsx.',
    '{name} hat ein Format, das nicht gelesen werden kann ({detail}). Speichern Sie die Datei als PDF, .docx oder .xlsx.',
  ],
  archive: [
    '{name} is a ZIP archive. Unpack it and choose the files in it.',
    '{name} ist ein ZIP-Archiv. Entpacken Sie es und wählen Sie die Dateien darin.',
  ],
  binary: [
    '{name} is a binary file, not a text or a known kind of document.',
    '{name} ist eine Binärdatei, kein Text und kein bekanntes Dokument.',
  ],
  image: ['{name} is an image, and this field reads only text.', '{name} ist ein Bild; dieses Feld liest nur Text.'],
  'image-format': [
    '{name} is an image that this browser cannot open ({detail}). Save it as PNG or JPEG.',
    '{name} ist ein Bild, das dieser Browser nicht öffnen kann ({detail}). Speichern Sie es als PNG oder JPEG.',
  ],
  'no-access': [
    '{name} could not be opened. It may be a folder, or may have been moved or changed.',
    '{name} ließ sich nicht öffnen. Vielleicht ist es ein Ordner, oder die Datei wurde verschoben oder geändert.',
  ],
  'one-file': [
    'This field takes one file. Left out: {name}.',
    'Dieses Feld nimmt nur eine Datei auf. Ausgelassen: {name}.',
  ],
  host: ['{name} could not be read: {detail}', '{name} konnte nicht gelesen werden: {detail}'],
  'bad-url': [
    'Enter a web address such as https://example.org/page, without a user name or password.',
    'Geben Sie eine Webadresse wie https://example.org/seite ein, ohne Benutzername und Passwort.',
  ],
  blocked: [
    '{name} could not be fetched: the browser blocks reading other sites (CORS), or the address is wrong. Save the page as a file instead, or ask this site’s operator to set up a page proxy (page-proxy).',
    '{name} konnte nicht abgerufen werden: Der Browser blockiert das Lesen anderer Websites (CORS), oder die Adresse ist falsch. Speichern Sie die Seite als Datei, oder bitten Sie den Betreiber dieser Website um einen Seiten-Proxy (page-proxy).',
  ],
  insecure: [
    '{name} could not be fetched: the browser blocks http addresses on a secure page. Try https, or ask this site’s operator to set up a page proxy (page-proxy).',
    '{name} konnte nicht abgerufen werden: Der Browser blockiert http-Adressen auf einer sicheren Seite. Versuchen Sie https, oder bitten Sie den Betreiber dieser Website um einen Seiten-Proxy (page-proxy).',
  ],
  unreachable: [
    '{name} could not be fetched. Check the connection, and whether you are still signed in.',
    '{name} konnte nicht abgerufen werden. Prüfen Sie die Verbindung und ob Sie noch angemeldet sind.',
  ],
  'proxy-unreachable': [
    '{name} could not be fetched, because the page proxy cannot be reached.',
    '{name} konnte nicht abgerufen werden, weil der Seiten-Proxy nicht erreichbar ist.',
  ],
  timeout: ['{name} did not answer for {detail} seconds.', '{name} hat {detail} Sekunden lang nicht geantwortet.'],
  status: ['{name} could not be fetched ({detail}).', '{name} konnte nicht abgerufen werden ({detail}).'],
  'empty-page': [
    '{name} has no text. The page may need scripts or a sign-in; print it to a PDF instead.',
    '{name} enthält keinen Text. Vielleicht braucht die Seite Skripte oder eine Anmeldung; drucken Sie sie als PDF.',
  ],
});

export const NOTICES = defineWords<NoticeCode>('incomplete', {
  'pages-without-text': [
    'Pages without readable text (blank or scanned): {detail}.',
    'Seiten ohne lesbaren Text (leer oder gescannt): {detail}.',
  ],
  'pages-damaged': [
    'Damaged pages, where text is missing: {detail}.',
    'Beschädigte Seiten, auf denen Text fehlt: {detail}.',
  ],
  'sheets-damaged': [
    'Damaged sheets, where rows are missing: {detail}.',
    'Beschädigte Tabellenblätter, in denen Zeilen fehlen: {detail}.',
  ],
  'slides-damaged': [
    'Damaged slides, where text is missing: {detail}.',
    'Beschädigte Folien, auf denen Text fehlt: {detail}.',
  ],
  'slides-without-text': ['Slides without text: {detail}.', 'Folien ohne Text: {detail}.'],
  'parts-damaged': [
    'Damaged parts of the file, which were not read in full: {detail}.',
    'Beschädigte Teile der Datei, die nicht vollständig gelesen wurden: {detail}.',
  ],
  'cut-off': [
    'The file is damaged. Everything after “{detail}” is missing.',
    'Die Datei ist beschädigt. Alles nach „{detail}“ fehlt.',
  ],
  embedded: [
    'Embedded files that were not read: {detail}.',
    'Eingebettete Dateien, die nicht gelesen wurden: {detail}.',
  ],
  'guessed-encoding': [
    'The character set was guessed as {detail}. If the preview looks wrong, save the file as UTF-8.',
    'Als Zeichensatz wurde {detail} vermutet. Sieht die Vorschau falsch aus, speichern Sie die Datei als UTF-8.',
  ],
  'lost-characters': [
    'Characters that could not be read and show as �: {detail}.',
    'Zeichen, die nicht lesbar waren und als � erscheinen: {detail}.',
  ],
  'cleaner-failed': [
    'Cleaning up failed, so the text is as it was fetched. {detail}',
    'Die Bereinigung ist fehlgeschlagen; der Text bleibt, wie er abgerufen wurde. {detail}',
  ],
});
