import { createCipheriv, createDecipheriv, hkdfSync, pbkdf2, randomBytes } from 'node:crypto';
import { promisify } from 'node:util';
import { DiagnosticError } from '../../common/diagnostic.js';

const SECRET_BYTES = 32;
const SALT_BYTES = 16;
const BLOCK_BYTES = 16;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;
const V1_ROUNDS = 10_000;

/** One of AI Studio's formats. Each is its prefix, then base64 of a salt and a payload. */
interface Format {
  readonly prefix: string;
  isPayloadSize(size: number): boolean;
  encrypt(plain: string, secret: Buffer, salt: Buffer): Promise<Buffer>;
  decrypt(payload: Buffer, secret: Buffer, salt: Buffer): Promise<Buffer>;
}

const V1: Format = {
  prefix: 'ENC:v1:',
  isPayloadSize: (size) => size > 0 && size % BLOCK_BYTES === 0,
  async encrypt(plain, secret, salt) {
    const cipher = createCipheriv('aes-256-cbc', ...(await v1KeyAndIv(secret, salt)));
    return Buffer.concat([cipher.update(plain, 'utf8'), cipher.final()]);
  },
  async decrypt(payload, secret, salt) {
    const decipher = createDecipheriv('aes-256-cbc', ...(await v1KeyAndIv(secret, salt)));
    return Buffer.concat([decipher.update(payload), decipher.final()]);
  },
};

const V2: Format = {
  prefix: 'ENC:v2:',
  isPayloadSize: (size) => size >= NONCE_BYTES + TAG_BYTES,
  async encrypt(plain, secret, salt) {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv('aes-256-gcm', v2Key(secret, salt), nonce).setAAD(Buffer.from(V2.prefix));
    return Buffer.concat([nonce, cipher.update(plain, 'utf8'), cipher.final(), cipher.getAuthTag()]);
  },
  async decrypt(payload, secret, salt) {
    const decipher = createDecipheriv('aes-256-gcm', v2Key(secret, salt), payload.subarray(0, NONCE_BYTES));
    decipher.setAAD(Buffer.from(V2.prefix)).setAuthTag(payload.subarray(-TAG_BYTES));
    return Buffer.concat([decipher.update(payload.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()]);
  },
};

export const FORMATS = { v1: V1, v2: V2 };

/** A new encryption secret, in the form that `config_encryption_secret` takes. */
export function createSecret(): string {
  return randomBytes(SECRET_BYTES).toString('base64');
}

/** Encrypts an API key as `ENC:v1:…`, for a configuration plugin. */
export async function encryptValue(plain: string, secret: string): Promise<string> {
  return encryptAs(V1, plain, secret);
}

export async function encryptAs(format: Format, plain: string, secret: string): Promise<string> {
  const salt = randomBytes(SALT_BYTES);
  const payload = await format.encrypt(plain, secretBytes(secret), salt);
  return format.prefix + Buffer.concat([salt, payload]).toString('base64');
}

/** Decrypts an `ENC:v1:…` or `ENC:v2:…` value. The error names the cause, and holds neither the value nor the secret. */
export async function decryptValue(encrypted: string, secret: string): Promise<string> {
  const { format, salt, payload } = partsOf(encrypted.trim());
  const key = secretBytes(secret);
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(await format.decrypt(payload, key, salt));
    // Version 1 has no checksum, and one wrong secret in 256 passes the padding check. Its output is hardly ever text.
    if (format !== V1 || !/[^\P{Cc}\t\r\n]/u.test(text)) return text;
  } catch {
    // Told below.
  }
  throw new DiagnosticError(
    'wrong-secret',
    'The value cannot be decrypted: the encryption secret is not the one that it was encrypted with, or it is damaged.',
  );
}

function partsOf(encrypted: string): { format: Format; salt: Buffer; payload: Buffer } {
  const known = `${V1.prefix} or ${V2.prefix}`;
  const prefix = /^ENC:v\d{1,3}:/.exec(encrypted)?.[0];
  if (!prefix) throw new DiagnosticError('not-encrypted', `The value is not encrypted: it must start with ${known}`);
  const format = Object.values(FORMATS).find((format) => format.prefix === prefix);
  if (!format) {
    throw new DiagnosticError(
      'unsupported-encryption',
      `The format ${prefix} is not supported. Export or encrypt the value as ${known} instead.`,
    );
  }
  const bytes = fromBase64(encrypted.slice(prefix.length));
  if (!bytes || !format.isPayloadSize(bytes.length - SALT_BYTES)) {
    throw new DiagnosticError('damaged-value', 'The encrypted value is cut short or damaged. Copy it again.');
  }
  return { format, salt: bytes.subarray(0, SALT_BYTES), payload: bytes.subarray(SALT_BYTES) };
}

function secretBytes(secret: string): Buffer {
  const bytes = fromBase64(secret);
  if (bytes?.length === SECRET_BYTES) return bytes;
  throw new DiagnosticError('invalid-secret', `The encryption secret must be ${SECRET_BYTES} bytes in base64.`);
}

async function v1KeyAndIv(secret: Buffer, salt: Buffer): Promise<[Buffer, Buffer]> {
  const derived = await promisify(pbkdf2)(secret, salt, V1_ROUNDS, 48, 'sha512');
  return [derived.subarray(0, 32), derived.subarray(32)];
}

function v2Key(secret: Buffer, salt: Buffer): Buffer {
  return Buffer.from(hkdfSync('sha256', secret, salt, 'MindWork AI Studio ENC:v2', 32));
}

/** Node's own decoder skips what is not base64 without a word. */
function fromBase64(text: string): Buffer | undefined {
  const compact = text.replace(/\s/g, '');
  return /^[a-z\d+/]*={0,2}$/i.test(compact) ? Buffer.from(compact, 'base64') : undefined;
}
