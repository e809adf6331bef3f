import assert from 'node:assert/strict';
import { test } from 'node:test';
import { estimateTokens } from '../../../src/common/estimate-tokens.js';
import { RECOGNISED_REMARK } from '../../../src/readers/recognition.js';
import { passagesOf } from '../../../src/search/passages.js';
import { searchDocuments } from '../../../src/search/search-documents.js';
import { BICYCLES, HANDBOOK, LEAVE, bikeEmbedder, filler } from '../../support/handbook.js';

const never = new AbortController().signal;

async function search(question, text, { name = 'a.txt', tokens = 500, ...options } = {}) {
  const documents = typeof text === 'string' ? [{ name, text }] : text;
  const [found] = await searchDocuments([{ question, tokens, documents }], { signal: never, ...options });
  const holding = (part) => found.excerpts.find(({ text }) => text.includes(part));
  return { ...found, holding };
}

test('words find a passage in any script, form and spelling', async () => {
  const chinese = '各部门每天按照规定处理日常工作。'.repeat(300);
  const japanese = '各部署は毎日、規則に従って業務を行います。'.repeat(300);
  for (const [question, answer, around = filler(100)] of [
    ['Where do I park a bicycle?', BICYCLES],
    ['自行车停在哪里？', '自行车停放在食堂后面。', chinese],
    ['自転車はどこに止めますか', '自転車は食堂の裏に置いてください。', japanese],
    ['ﾊﾟｽﾜｰﾄﾞ', 'パスワードは毎年変更します。', japanese],
    ['ＶＰＮ', '在家请使用VPN连接。', chinese],
    ['자전거는 어디에?', '자전거를 식당 뒤에 세웁니다.'],
    ['Kosten?', 'Die Reisekostenabrechnung ist monatlich fällig.'],
    ['GROSSE', 'Die Größe zählt.'],
    ['велосипед', 'Велосипеды стоят за столовой.'],
    ['دراجة', 'الدَّرَّاجَة خلف المقصف.'],
    ['47110', 'Dial 47110.', `${filler(100)} Dial 47111.`],
  ]) {
    const { holding, excerpts } = await search(question, [around, answer, around].join('\n\n'));
    assert.ok(holding(answer), question);
    assert.ok(estimateTokens(excerpts.map(({ text }) => text).join('')) <= 500, question);
  }
});

test('passages lose no character and split none', () => {
  for (const text of [HANDBOOK, '😀'.repeat(3000), 'x'.repeat(5000), `# A\r\n${'a b\r\n'.repeat(900)}\`\`\`\n# B`]) {
    const parts = [...passagesOf({ name: 'a', text })].map(({ start, end }) => text.slice(start, end));
    assert.equal(parts.join(''), text);
    assert.ok(parts.every((part) => part.isWellFormed() && Buffer.byteLength(part) <= 800));
  }
});

test('an excerpt names its file, and its page or headings', async () => {
  const { holding } = await search('bicycles leave', [
    { name: 'a.pdf', text: `## Page 1\n\n${filler(50)}\n\n## Page 2\n\n# of spaces: 9\n${BICYCLES}` },
    { name: 'b.docx', text: `# Staff\n\n## Pay\n\n${filler(50)}\n\n## Time off\n\n\`\`\`\n# code\n\`\`\`\n\n${LEAVE}` },
  ]);
  assert.deepEqual(holding(BICYCLES), { name: 'a.pdf', page: 2, text: `# of spaces: 9\n${BICYCLES}` });
  assert.deepEqual([holding(LEAVE).name, holding(LEAVE).section], ['b.docx', 'Staff > Time off']);
});

test('an excerpt from the middle of a scanned page says that it was recognised', async () => {
  const page = [RECOGNISED_REMARK, filler(60), BICYCLES, filler(60)].join('\n\n');
  const { holding } = await search('bicycles', `## Page 1\n\n${page}\n\n## Page 2\n\n${LEAVE}`);
  assert.ok(holding(BICYCLES).text.startsWith(`${RECOGNISED_REMARK}\n\nRule`));
});

test('rows come whole, under the names of their columns', async () => {
  const rows = Array.from({ length: 500 }, (_, n) => [`Item ${n}`, 'Dr. Who. Floor 2', n === 300 ? 'Zebra' : 'None']);
  for (const [name, head, lineOf] of [
    ['a.xlsx', '| Item | Owner | Note |\n| --- | --- | --- |\n', (row) => `| ${row.join(' | ')} |`],
    ['a.CSV', 'sep=;\nStock;;\n\nItem;Owner;Note\n', (row) => row.join(';')],
    ['a.csv', 'What,,More\nItem,Owner,Note\n', (row) => row.join()],
    ['a.txt', '', (row) => row.join('\t')],
  ]) {
    const lines = rows.map(lineOf);
    const { text } = (await search('zebra', head + lines.join('\n'), { name })).holding('Zebra');
    assert.ok(text.startsWith(head), name);
    for (const line of text.slice(head.length).split('\n')) assert.ok(lines.includes(line), line);
  }
});

test('without a match, the start of each document is sent', async () => {
  const documents = ['a', 'b'].map((name) => ({ name, text: `${name}!\n\n${HANDBOOK}` }));
  for (const question of ['', ' ?* ', 'zzz', 'constructor __proto__']) {
    const { hasMatch, excerpts } = await search(question, documents, { tokens: 600 });
    assert.deepEqual([hasMatch, excerpts.map(({ text }) => text.slice(0, 2))], [false, ['a!', 'b!']]);
  }
});

test('an embedder finds by meaning, and gets each passage once', async () => {
  const { embedder, texts } = bikeEmbedder();
  assert.ok((await search('bike?', HANDBOOK, { embedder })).holding(BICYCLES));
  texts.length = 0;
  assert.ok((await search('Who grants leave?', HANDBOOK, { embedder, tokens: 1000 })).holding(LEAVE));
  assert.deepEqual(texts, ['Who grants leave?']);
});

test('an embedder gets no more than a small model takes', async () => {
  const { embedder, texts } = bikeEmbedder();
  await search('1 '.repeat(5000), `| a | b |\n| - | - |\n${'| 1 | 2 |\n'.repeat(500)}`, { embedder });
  assert.ok(texts.length > 1 && texts.every((text) => text && estimateTokens(text) <= 320));
});

test('after any failure words decide, and the cause is told', async () => {
  let length = 1;
  for (const [embedder, cause] of [
    [() => Promise.reject(new Error('Down')), /Down/],
    [() => JSON.parse('{'), /JSON/],
    ['not a function', /not a function/],
    [async () => undefined, /one vector/],
    [async () => [[1]], /one vector/],
    [async (texts) => texts.map(() => [NaN]), /one vector/],
    [async (texts) => texts.map(() => []), /one vector/],
    [async (texts) => (length++, texts.map(() => Array(length).fill(1))), /differ in length/],
  ]) {
    const { holding, embedderError } = await search('bicycles', HANDBOOK, { embedder });
    assert.ok(holding(BICYCLES));
    assert.match(embedderError, cause);
  }
});

test('a failure, a refusal and a skip halfway lose no finished vector', async () => {
  for (const interruption of ['failure', 'refusal', 'skip']) {
    const { embedder: works, texts } = bikeEmbedder();
    let [isOver, skip] = [false];
    const strikes = (kind) => kind === interruption && texts.length > 0 && !isOver;
    const embedder = (batch) => {
      if (strikes('failure')) throw new Error('Down');
      return strikes('skip') ? new Promise(() => skip()) : works(batch);
    };
    const options = { embedder, permit: async () => !strikes('refusal'), onProgress: (now) => (skip = now?.skip) };
    const first = await search('bike?', HANDBOOK, options);
    assert.deepEqual([first.hasMatch, texts.length, !first.embedderError], [false, 32, interruption === 'skip']);
    isOver = true;
    assert.ok((await search('bike?', HANDBOOK, options)).holding(BICYCLES));
    assert.equal(new Set(texts).size, texts.length);
  }
});
