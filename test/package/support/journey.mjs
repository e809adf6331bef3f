import assert from 'node:assert/strict';
import { loaded } from './visit.mjs';

/** A PDF of one line. */
function pdfOf(text) {
  const content = `BT /F1 12 Tf 72 720 Td (${text}) Tj ET`;
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    '<</Type/Pages/Kids[3 0 R]/Count 1>>',
    '<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R/Resources<</Font<</F1 5 0 R>>>>>>',
    `<</Length ${content.length}>>\nstream\n${content}\nendstream`,
    '<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>',
  ];
  let pdf = '%PDF-1.4\n';
  let offsets = '0000000000 65535 f \n';
  for (const [index, object] of objects.entries()) {
    offsets += `${String(pdf.length).padStart(10, '0')} 00000 n \n`;
    pdf += `${index + 1} 0 obj\n${object}\nendobj\n`;
  }
  return Buffer.from(`${pdf}xref\n0 6\n${offsets}trailer<</Size 6/Root 1 0 R>>\nstartxref\n${pdf.length}\n%%EOF`);
}

/** Clicks the submit button, and gives the detail of the event that reaches the document. */
export async function submit(form) {
  await form.evaluate(() => {
    window.heard = new Promise((resolve) => document.addEventListener('prompt-ready', resolve, { once: true }));
  });
  await form.locator('[part=submit]').click();
  return form.evaluate(async (element) => (await element.settled(), (await Promise.race([window.heard, {}])).detail));
}

/** Fills in the test plugin as a user would. That needs each kind of chunk: Lua, an icon, a calendar and a reader. */
export async function completeJourney(form) {
  const status = await loaded(form);
  assert.deepEqual(await form.evaluate(({ diagnostics }) => diagnostics), []);
  assert.equal(status, 'ready');

  await form.getByRole('textbox', { name: 'Topic' }).pressSequentially('Größe');
  await form.getByRole('button', { name: 'Shout' }).click();
  await form.getByRole('combobox', { name: 'Tone' }).click();
  await form.getByRole('option', { name: 'Formal' }).click();
  await form.getByRole('switch', { name: 'Brief' }).click();
  await form.getByRole('button', { name: 'Choose a date: Due' }).click();
  await form.getByRole('button', { name: 'March 17' }).click();
  await form.locator('input[type=file]').setInputFiles({ name: 'a.pdf', mimeType: '', buffer: pdfOf('From a PDF') });

  const { prompt } = await submit(form);
  assert.match(prompt, /^GRÖßE\|formal\|true\|2030-03-17\|[^|]*From a PDF\s*$/);
  assert.equal(await form.getByRole('img', { name: 'A dot' }).evaluate((image) => image.naturalWidth), 24);
  assert.notEqual(await form.getByRole('button', { name: 'Shout' }).locator('svg path').count(), 0);
}

/** After a journey, gives the reader a picture of the form. That needs the worker and the files for text recognition. */
export async function recogniseText(form) {
  const buffer = await form.screenshot();
  await form.locator('input[type=file]').setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer });
  const values = await form.evaluate((element) => element.settled().then(() => element.values));
  assert.match(Object.values(values).join(), /Read by text recognition[^]*Topic/);
}

/** Waits for the answer that follows a journey. */
export async function answered(page) {
  const answer = page.locator('assistant-answer[status=done]');
  assert.equal(await answer.locator('strong').textContent(), 'fine');
  return answer;
}
