// The smallest model that llama.cpp serves, as a GGUF file: one block of meaningless weights, and one token for each
// byte. A `grammar` in the request decides what it says.
const WIDTH = 32;
const ALIGNMENT = 32;
const GGUF_TYPE = { uint32: 4, int32: 5, float32: 6, bool: 7, string: 8, array: 9 };
const TOKEN_TYPE = { unknown: 2, control: 3, byte: 6 };

const ENCODE = {
  uint32: (value) => Buffer.from(new Uint32Array([value]).buffer),
  int32: (value) => Buffer.from(new Int32Array([value]).buffer),
  float32: (value) => Buffer.from(new Float32Array([value]).buffer),
  bool: (value) => Buffer.of(Number(value)),
  uint64: (value) => Buffer.from(new BigUint64Array([BigInt(value)]).buffer),
  string: (value) => Buffer.concat([ENCODE.uint64(Buffer.byteLength(value)), Buffer.from(value)]),
};
const { uint32, uint64, string } = ENCODE;

const VOCABULARY = [
  { text: '<unk>', type: TOKEN_TYPE.unknown },
  { text: '<s>', type: TOKEN_TYPE.control },
  { text: '</s>', type: TOKEN_TYPE.control },
  ...Array.from({ length: 256 }, (_, byte) => ({
    text: `<0x${Buffer.of(byte).toString('hex').toUpperCase()}>`,
    type: TOKEN_TYPE.byte,
  })),
];

const METADATA = [
  ['general.architecture', 'string', 'llama'],
  ['llama.block_count', 'uint32', 1],
  ['llama.context_length', 'uint32', 32768],
  ['llama.embedding_length', 'uint32', WIDTH],
  ['llama.feed_forward_length', 'uint32', WIDTH],
  ['llama.attention.head_count', 'uint32', 1],
  ['llama.attention.layer_norm_rms_epsilon', 'float32', 0.00001],
  ['tokenizer.ggml.model', 'string', 'llama'],
  // For a schema, the server feeds the chat template's opening to a grammar, which allows no space before it.
  ['tokenizer.ggml.add_space_prefix', 'bool', false],
  ['tokenizer.ggml.tokens', 'string', VOCABULARY.map(({ text }) => text)],
  ['tokenizer.ggml.token_type', 'int32', VOCABULARY.map(({ type }) => type)],
  ['tokenizer.ggml.scores', 'float32', VOCABULARY.map(() => 0)],
];

const TENSORS = [
  ...['token_embd', 'output'].map((name) => [name, WIDTH, VOCABULARY.length]),
  ...['output', 'blk.0.attn', 'blk.0.ffn'].map((name) => [`${name}_norm`, WIDTH]),
  ...['q', 'k', 'v', 'output'].map((name) => [`blk.0.attn_${name}`, WIDTH, WIDTH]),
  ...['gate', 'up', 'down'].map((name) => [`blk.0.ffn_${name}`, WIDTH, WIDTH]),
];

export function tinyModel() {
  const header = [Buffer.from('GGUF'), uint32(3), uint64(TENSORS.length), uint64(METADATA.length)];
  for (const [key, type, value] of METADATA) {
    header.push(string(key));
    if (Array.isArray(value)) header.push(uint32(GGUF_TYPE.array), uint32(GGUF_TYPE[type]), uint64(value.length));
    else header.push(uint32(GGUF_TYPE[type]));
    header.push(...[value].flat().map(ENCODE[type]));
  }
  let count = 0;
  for (const [name, ...shape] of TENSORS) {
    // The type 0 is float32. Each tensor's size is a multiple of the alignment.
    header.push(string(`${name}.weight`), uint32(shape.length), ...shape.map(uint64), uint32(0), uint64(count * 4));
    count += shape[0] * (shape[1] ?? 1);
  }
  const head = Buffer.concat(header);
  const weights = Float32Array.from({ length: count }, (_, index) => Math.sin(index * index) / 20);
  return Buffer.concat([
    Buffer.concat([head], Math.ceil(head.length / ALIGNMENT) * ALIGNMENT),
    Buffer.from(weights.buffer),
  ]);
}
