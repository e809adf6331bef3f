import assert from 'node:assert/strict';
import { test } from 'node:test';
import { u16, u32, utf16 } from '../../support/compound-file.js';
import { eml, MSG, msg, msgStorage, packedRtf } from '../../support/office-samples.js';
import { fixture, read, textOf } from '../../support/read-file.js';

const lines = (...all) => all.join('\r\n');
const MAIL = lines(
  'From: =?ISO-8859-1?Q?B=FCro?= <office@example.org>',
  'To: sales@example.org, "Desk, front" <desk@example.org>',
  'Date: Wed, 4 Mar 2026 17:30:00 +0100',
  'Subject: =?UTF-8?B?UsO8Y2tmcmFnZQ==?=',
  'MIME-Version: 1.0',
  'Content-Type: text/plain; charset=iso-8859-15',
  'Content-Transfer-Encoding: quoted-printable',
  '',
  'Bitte 90 =A4 pr=FC=',
  'fen.',
);
const MAIL_TEXT = `From: Büro <office@example.org>
To: sales@example.org, Desk, front <desk@example.org>
Date: Wed, 4 Mar 2026 17:30:00 +0100
Subject: Rückfrage

Bitte 90 € prüfen.`;

for (const [how, content, name] of [
  ['as it was sent', MAIL],
  ['with a byte-order mark', `\uFEFF${MAIL}`],
  ['after empty lines', `\r\n\r\n${MAIL}`, 'a.eml'],
  ['from a mailbox file', `From office@example.org Wed Mar  4 17:30:00 2026\n${MAIL}`, 'a.eml'],
  ['with the line ends of old Macs', MAIL.replaceAll('\n', ''), 'a.eml'],
  ['as UTF-16', utf16(`\uFEFF${MAIL}`)],
  ['as UTF-16 without a mark', utf16(MAIL).swap16()],
])
  test(`a mail is decoded: ${how}`, async () =>
    assert.deepEqual(await read(content, name), { text: MAIL_TEXT, notices: [] }));

for (const type of ['text/plain; charset=us-ascii', 'text/html; charset=iso-8859-1'])
  test(`a body is read as UTF-8 where all of it is, though it says ${type}`, async () => {
    const mail = (body) =>
      Buffer.concat([Buffer.from(lines('MIME-Version: 1.0', `Content-Type: ${type}`, '', '')), body]);
    assert.equal(await textOf(mail(Buffer.from('Grüße, 90 € für Łódź'))), 'Grüße, 90 € für Łódź');
    assert.equal(await textOf(mail(Buffer.from('»Gruß« für alle', 'latin1'))), '»Gruß« für alle');
  });

test('a letter that is left raw in an encoded word is read', async () => {
  const mail = MAIL.replace('B=FCro', 'Büro');
  assert.equal(await textOf(Buffer.from(mail, 'latin1')), MAIL_TEXT);
});

const inParts = (...parts) =>
  lines(
    'MIME-Version: 1.0',
    'Content-Type: multipart/mixed; boundary=b',
    '',
    ...parts.flatMap((part) => ['--b', part]),
    '--b--',
  );

test('UTF-7 is decoded, and gets a notice among parts in other character sets', async () => {
  const part = lines('Content-Type: text/plain;', ' charset="utf-7"', '', 'B+APw-ro +-49, 90 +IKw-');
  const head = lines('To: Desk +123 <a+desk@example.org>', 'Subject: =?utf-7?Q?R+APw-ckfrage?=', '');
  assert.deepEqual(await read(head + inParts(part)), {
    text: 'To: Desk +123 <a+desk@example.org>\nSubject: Rückfrage\n\nBüro +49, 90 €',
    notices: [],
  });
  const { text, notices } = await read(inParts(part, lines('Content-Type: text/plain; charset=utf-8', '', '+491')));
  assert.ok(text.endsWith('+491'));
  assert.deepEqual(notices, [{ code: 'guessed-encoding', detail: 'windows-1252' }]);
});

test('an attachment in uuencode is named, not passed on as text', async () => {
  const part = lines('Content-Disposition: attachment; filename=a.txt', '', 'begin 600 a.txt', '#5&5A', 'end');
  assert.deepEqual(await read(inParts(part)), {
    text: '# Attachment: a.txt\n\n[Not read: its format cannot be read.]',
    notices: [{ code: 'attachments', detail: 'a.txt' }],
  });
});

test('a text file that is shown under the body keeps its name and its character set', async () => {
  const file = lines(
    'Content-Type: text/plain; charset=iso-8859-15',
    'Content-Disposition: inline; filename="=?UTF-8?Q?B=C3=BCro.txt?="',
    'Content-Transfer-Encoding: quoted-printable',
    '',
    '90 =A4',
  );
  const page = lines('Content-Type: text/html; name=plan.html', '', '<b>Room 12</b>');
  assert.deepEqual(await read(inParts(lines('', 'See these.'), file, page)), {
    text: 'See these.\n\n# Attachment: Büro.txt\n\n90 €\n\n# Attachment: plan.html\n\n**Room 12**',
    notices: [],
  });
});

test('a note that only looks like a mail stays as it is', async () => {
  const note = 'From: Sales\nSubject: Plan\n\n90 =A4';
  assert.equal(await textOf(note, 'note.txt'), note);
});

test('a mail in a legacy character set that it does not declare is read', async () => {
  const body = 'Пожалуйста, проверьте отчет до пятницы.';
  const bytes = [...body].map((letter) => letter.charCodeAt(0) - (letter > 'z' ? 0x350 : 0));
  assert.deepEqual(await read(Buffer.concat([Buffer.from('MIME-Version: 1.0\n\n'), Buffer.from(bytes)])), {
    text: body,
    notices: [{ code: 'guessed-encoding', detail: 'windows-1251' }],
  });
});

test('attachments are read by the other readers, or named', async () => {
  const files = {
    'report.doc': fixture('report.doc'),
    'locked.pdf': fixture('locked.pdf'),
    'a.png': Buffer.from('\x89PNG', 'latin1'),
  };
  const { text, notices } = await read(eml('Files', 'See these.', files));
  assert.match(text, /^Subject: Files\n\nSee these\.\n\n# Attachment: report\.doc\n\n# Größe und Maß/);
  assert.match(
    text,
    /locked\.pdf\n\n\[Not read: it is encrypted\.\]\n\n# Attachment: a\.png\n\n\[Not read: it is an image\.\]$/,
  );
  assert.deepEqual(notices, [{ code: 'attachments', detail: 'locked.pdf, a.png' }]);
});

test("the host's readers are asked for attachments too", async () => {
  const readers = [(file) => (file.name === 'a.dwg' ? 'A drawing' : undefined)];
  assert.match(
    (await read(eml('Plan', 'Here.', { 'a.dwg': '\0\0\0' }), 'a', { readers })).text,
    /a\.dwg\n\nA drawing$/,
  );
});

test('attachments are read three mails deep, and the first hundred', async () => {
  const deep = [4, 3, 2, 1, 0].reduce((inner, depth) => eml('Fwd', `Depth ${depth}`, { 'inner.eml': inner }), 'x');
  const { text, notices } = await read(deep);
  assert.match(text, /Depth 3\n\n#### Attachment: inner\.eml\n\n\[Not read: it lies more than 3 mails deep\.\]$/);
  assert.deepEqual(notices, [{ code: 'attachments', detail: 'inner.eml' }]);
  const many = Object.fromEntries(Array.from({ length: 101 }, (_, index) => [`${index + 1}.txt`, 'text']));
  assert.deepEqual((await read(eml('Many', 'Here.', many))).notices, [{ code: 'attachments', detail: '101.txt' }]);
});

test('a page that was saved as MHTML is read without its head and its resources', async () => {
  const page = lines(
    'From: <Saved by a browser>\r\nMIME-Version: 1.0\r\nContent-Type: multipart/related; boundary="b"\r\n',
    '--b\r\nContent-Type: text/html; charset=utf-8\r\n\r\n<h1>Büro</h1>',
    '--b\r\nContent-Type: text/css\r\n\r\nh1 { color: red }\r\n--b--',
  );
  assert.deepEqual(await read(page, 'page.doc'), { text: '# Büro', notices: [] });
});

test('an Outlook message gives its head, its body and its attachments', async () => {
  const { text, notices } = await read(MSG);
  const head =
    'From: Facilities <rooms@example.org>\nTo: Sales <sales@example.org>\nCc: desk@example.org\nDate: 2026-03-04 16:30 UTC';
  assert.ok(
    text.startsWith(`${head}\nSubject: Room change\n\nRoom **12**, Büro\n\n# Attachment: teams.xlsb\n\n## Teams`),
    text,
  );
  assert.ok(text.endsWith('|\n\n# Attachment: Earlier\n\nRoom 11'), text);
  assert.deepEqual(notices, []);
});

test('a signed Outlook message gives its body once, and the attachments that were signed with it', async () => {
  const content = lines(
    'Content-Type: multipart/signed; boundary=s',
    '',
    '--s',
    inParts(lines('', 'Agreed.'), lines('Content-Disposition: attachment; filename=a.txt', '', 'Room 12')),
    '--s',
    lines('Content-Type: application/pkcs7-signature', '', 'AAAA'),
    '--s--',
  );
  const signed = msg(
    { 0x001a: 'IPM.Note.SMIME.MultipartSigned', 0x0037: 'Plan', 0x1000: 'Agreed.' },
    { '__attach_version1.0_#00000000': msgStorage({ 0x370e: 'multipart/signed', 0x3701: Buffer.from(content) }, 8) },
  );
  assert.deepEqual(await read(signed), {
    text: 'Subject: Plan\n\nAgreed.\n\n# Attachment: a.txt\n\nRoom 12',
    notices: [],
  });
});

test('an Outlook message may be in RTF, and in a code page', async () => {
  const subject = { '__substg1.0_0037001E': Buffer.from([0xc4, 0xe0]) };
  assert.equal(await textOf(msg({ 0x3ffd: 1251, 0x1009: packedRtf('{\\b Yes}}') }, subject)), 'Subject: Да\n\n**Yes**');
});

test('the head of an Outlook message follows its locale, and the body the character set that it was sent in', async () => {
  const texts = {
    '__substg1.0_0037001E': Buffer.from([0xc4, 0xe0]),
    '__substg1.0_1000001E': Buffer.from([0xc4, 0xe0]),
  };
  assert.equal(await textOf(msg({ 0x3ff1: 1031, 0x3fde: 1251 }, texts)), 'Subject: Äà\n\nДа');
});

test('a sender whom only Exchange knows has the address from the transport headers', async () => {
  const sender = {
    0x0c1a: 'Sales',
    0x0c1f: '/O=EXAMPLE',
    0x007d: 'To: <a@example.org>\r\nFrom: "Sales" <b@example.org>',
  };
  assert.equal(await textOf(msg(sender)), 'From: Sales <b@example.org>');
});

test('an appointment for whole days keeps its days, and says how it repeats', async () => {
  const names = [0x820d, 0x820e, 0x8215, 0x8232].flatMap((name, index) => [u32(name), u16(0, index)]);
  const appointment = msg(
    { 0x8000: new Date('2026-03-03T23:00Z'), 0x8001: new Date('2026-03-05T23:00Z'), 0x8002: 1, 0x8003: 'every year' },
    { '__nameid_version1.0': { '__substg1.0_00030102': Buffer.concat(names) } },
  );
  assert.equal(await textOf(appointment), 'Start: 2026-03-04\nEnd: 2026-03-05\nRepeats: every year');
});

const KEY = { '__attach_version1.0_#00000000': msgStorage({ 0x370e: 'application/pgp-encrypted', 0x3701: u32(1) }, 8) };

for (const [what, content, failure] of [
  ['an encrypted mail', 'MIME-Version: 1.0\nContent-Type: application/pkcs7-mime\n\nAAAA', { code: 'password' }],
  ['an encrypted Outlook message', msg({ 0x0037: 'Secret' }, KEY), { code: 'password' }],
  [
    'a mail of several parts without their boundary',
    eml('Plan', 'Here.').replace('; boundary=part', ''),
    { code: 'damaged' },
  ],
  ['an Outlook contact', msg({ 0x001a: 'IPM.Contact' }), { code: 'unsupported', detail: 'Outlook contact' }],
])
  test(`${what} is refused with its cause`, () => assert.rejects(read(content), failure));

test('the head that a delivery report returns is not taken for a mail that breaks off', async () => {
  const head = lines('From: sales@example.org', 'Subject: Offer', 'Content-Type: multipart/mixed; boundary="inner"');
  const { text, notices } = await read(
    lines(
      ...['From: postmaster@example.org', 'Subject: Delayed', 'Content-Type: multipart/report; boundary="b"', ''],
      ...['--b', '', 'The mailbox is full.', '--b', 'Content-Type: text/rfc822-headers', '', head, '', '--b--', ''],
    ),
  );
  assert.match(text, /mailbox is full[^]*Subject: Offer/);
  assert.deepEqual(notices, []);
});
