const [SECTOR, MINI_SECTOR, MINI_LIMIT, END] = [512, 64, 4096, -2];

/** Little-endian numbers of two and of four bytes. */
export const u16 = (...values) => Buffer.from(Uint16Array.from(values).buffer);
export const u32 = (...values) => Buffer.from(Uint32Array.from(values).buffer);
export const f64 = (value) => Buffer.from(Float64Array.of(value).buffer);
export const utf16 = (text) => Buffer.from(text, 'utf16le');

/** Sectors of one size, with the table that chains them. */
function sectors(size) {
  const [table, data] = [[], []];
  const add = (bytes) => {
    const [start, count] = [table.length, Math.ceil(bytes.length / size)];
    for (let index = 1; index <= count; index += 1) table.push(index < count ? start + index : END);
    data.push(Buffer.concat([bytes], count * size));
    return count ? start : END;
  };
  return { table, data, add };
}

/** A compound file of up to 7 MB. A buffer becomes a stream, and an object a storage. */
export function compoundFile(tree) {
  const [large, mini, entries] = [sectors(SECTOR), sectors(MINI_SECTOR), []];
  const place = (entry, start, size) => u32(start, size).copy(entry, 116);
  const add = (name, content, sibling) => {
    const entry = Buffer.alloc(128).fill(0xff, 68, 80);
    const id = entries.push(entry) - 1;
    entry.writeUInt16LE(entry.write(name, 'utf16le') + 2, 64);
    entry[66] = Buffer.isBuffer(content) ? 2 : id ? 1 : 5;
    entry.writeInt32LE(sibling, 72);
    if (entry[66] === 2) place(entry, (content.length < MINI_LIMIT ? mini : large).add(content), content.length);
    else
      entry.writeInt32LE(
        Object.entries(content).reduce((next, child) => add(...child, next), -1),
        76,
      );
    return id;
  };
  add('Root Entry', tree, -1);
  place(entries[0], large.add(Buffer.concat(mini.data)), mini.table.length * MINI_SECTOR);
  const [miniTable, directory] = [large.add(u32(...mini.table)), large.add(Buffer.concat(entries))];
  const count = Math.ceil(large.table.length / 127);
  const header = Buffer.alloc(SECTOR).fill(0xff, 76);
  header.write('d0cf11e0a1b11ae1', 'hex');
  u16(0x3e, 3, 0xfffe, 9, 6).copy(header, 24);
  const tableSectors = Array.from({ length: count }, (_, index) => large.table.length + index);
  u32(count, directory, 0, MINI_LIMIT, miniTable, Math.ceil(mini.table.length / 128), END, 0, ...tableSectors).copy(
    header,
    44,
  );
  const table = Buffer.alloc(count * SECTOR, 0xff);
  u32(...large.table, ...tableSectors.map(() => -3)).copy(table);
  return Buffer.concat([header, ...large.data, table]);
}
