import { createCipheriv, createDecipheriv, pbkdf2, randomBytes } from 'node:crypto';
import { promisify } from 'node:util';
import { DiagnosticError } from '../../common/diagnostic.js';

const PREFIX = 'ENC:v1:';
const CIPHER = 'aes-256-cbc';
const SECRET_BYTES = 32;
const SALT_BYTES = 16;
const BLOCK_BYTES = 16;
const ROUNDS = 10_000;

/** A new encryption secret, in the form that `config_encryption_secret` takes. */
export function createSecret(): string {
  return randomBytes(SECRET_BYTES).toString('base64');
}

/** Encrypts an API key as `ENC:v1:…`, for a configuration plugin. */
export async function encryptValue(plain: string, secret: string): Promise<string> {
  const salt = randomBytes(SALT_BYTES);
  const cipher = createCipheriv(CIPHER, ...(await deriveKeyAndIv(secret, salt)));
  return PREFIX + Buffer.concat([salt, cipher.update(plain, 'utf8'), cipher.final()]).toString('base64');
}

/** Decrypts an `ENC:v1:…` value. The error names the cause, and holds neither the value nor the secret. */
export async function decryptValue(encrypted: string, secret: string): Promise<string> {
  const bytes = encryptedBytes(encrypted.trim());
  const decipher = createDecipheriv(CIPHER, ...(await deriveKeyAndIv(secret, bytes.subarray(0, SALT_BYTES))));
  try {
    const plain = Buffer.concat([decipher.update(bytes.subarray(SALT_BYTES)), decipher.final()]);
    // The format has no checksum, and one wrong secret in 256 passes the padding check. Its output is hardly ever text.
    const text = new TextDecoder('utf-8', { fatal: true }).decode(plain);
    if (!/[^\P{Cc}\t\r\n]/u.test(text)) return text;
  } catch {
    // Told below.
  }
  throw new DiagnosticError(
    'wrong-secret',
    'The value cannot be decrypted: the encryption secret is not the one that it was encrypted with, or it is damaged.',
  );
}

function encryptedBytes(encrypted: string): Buffer {
  const version = /^ENC:v\d{1,3}:/.exec(encrypted)?.[0];
  if (!version) throw new DiagnosticError('not-encrypted', `The value is not encrypted: it must start with ${PREFIX}`);
  if (version !== PREFIX) {
    throw new DiagnosticError(
      'unsupported-encryption',
      `The format ${version} is not supported. Export or encrypt the value as ${PREFIX} instead, which works.`,
    );
  }
  const bytes = fromBase64(encrypted.slice(PREFIX.length));
  if (!bytes || bytes.length < SALT_BYTES + BLOCK_BYTES || bytes.length % BLOCK_BYTES !== 0) {
    throw new DiagnosticError('damaged-value', 'The encrypted value is cut short or damaged. Copy it again.');
  }
  return bytes;
}

async function deriveKeyAndIv(secret: string, salt: Buffer): Promise<[Buffer, Buffer]> {
  const bytes = fromBase64(secret);
  if (bytes?.length !== SECRET_BYTES) {
    throw new DiagnosticError('invalid-secret', `The encryption secret must be ${SECRET_BYTES} bytes in base64.`);
  }
  const derived = await promisify(pbkdf2)(bytes, salt, ROUNDS, 48, 'sha512');
  return [derived.subarray(0, 32), derived.subarray(32)];
}

/** Node's own decoder skips what is not base64 without a word. */
function fromBase64(text: string): Buffer | undefined {
  const compact = text.replace(/\s/g, '');
  return /^[a-z\d+/]*={0,2}$/i.test(compact) ? Buffer.from(compact, 'base64') : undefined;
}
