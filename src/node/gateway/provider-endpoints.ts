import { DiagnosticError } from '../../common/diagnostic.js';
import type { ConfiguredProvider, ProviderAccess, ProviderList } from '../../enterprise/configuration.js';

/** Each service's OpenAI-compatible base URL, by `UsedLLMProvider`. */
const SERVICES: Readonly<Record<string, string>> = {
  ALIBABA_CLOUD: 'https://dashscope-intl.aliyuncs.com/compatible-mode/v1',
  ANTHROPIC: 'https://api.anthropic.com/v1',
  DEEP_SEEK: 'https://api.deepseek.com',
  FIREWORKS: 'https://api.fireworks.ai/inference/v1',
  GOOGLE: 'https://generativelanguage.googleapis.com/v1beta/openai',
  GROQ: 'https://api.groq.com/openai/v1',
  GWDG: 'https://chat-ai.academiccloud.de/v1',
  HELMHOLTZ: 'https://api.helmholtz-blablador.fz-juelich.de/v1',
  HETZNER: 'https://inference.hetzner.com/v1',
  HUGGINGFACE: 'https://router.huggingface.co/v1',
  IONOS: 'https://openai.inference.de-txl.ionos.com/v1',
  MISTRAL: 'https://api.mistral.ai/v1',
  OPEN_AI: 'https://api.openai.com/v1',
  OPEN_ROUTER: 'https://openrouter.ai/api/v1',
  PERPLEXITY: 'https://api.perplexity.ai/v1',
  REQUESTY: 'https://router.requesty.ai/v1',
  X: 'https://api.x.ai/v1',
};

/** What Hugging Face's router wants behind a model's name, by `HFInferenceProvider`. */
const HUGGING_FACE_SUFFIXES: Readonly<Record<string, string>> = {
  AUTOMATIC: '',
  BASETEN: ':baseten',
  CEREBRAS: ':cerebras',
  CHEAPEST: ':cheapest',
  COHERE: ':cohere',
  DEEPINFRA: ':deepinfra',
  FEATHERLESS_AI: ':featherless-ai',
  FIREWORKS: ':fireworks-ai',
  GROQ: ':groq',
  NOVITA: ':novita',
  NSCALE: ':nscale',
  OVHCLOUD: ':ovhcloud',
  PREFERRED: ':preferred',
  PUBLIC_AI: ':publicai',
  SCALEWAY: ':scaleway',
  TOGETHER_AI: ':together',
  ZAI: ':zai-org',
  // AI Studio has dropped these, but a configuration written for 26.8 may name them.
  HF_INFERENCE_API: ':hf-inference',
  HYPERBOLIC: ':hyperbolic',
  NEBIUS_AI_STUDIO: ':nebius',
  SAMBANOVA: ':sambanova',
};

const ROUTES: Readonly<Record<ProviderList, string>> = {
  providers: 'chat/completions',
  embeddingProviders: 'embeddings',
  transcriptionProviders: 'audio/transcriptions',
};

export const isAzure = (hostname: string): boolean =>
  /\.(openai|cognitiveservices|services\.ai)\.azure\.(com|us|cn)$/.test(new URL(hostname).hostname);

/** Where a provider is called, and under which name its model goes there. */
export function providerEndpoint(
  { service, hostname, model }: ConfiguredProvider,
  { inferenceProvider = '' }: ProviderAccess,
  list: ProviderList,
): { url: string; model: string } {
  const base = hostname ? baseOf(hostname) : SERVICES[service];
  const isChat = list === 'providers';
  const suffix = service === 'HUGGINGFACE' && isChat ? HUGGING_FACE_SUFFIXES[inferenceProvider] : '';
  if (suffix === undefined) throw new DiagnosticError('unknown-service', 'Its HFInferenceProvider is not known.');
  if (!base) {
    throw new DiagnosticError(
      'unknown-service',
      'Its UsedLLMProvider is not known. For any other compatible cloud service, use LITE_LLM with a Hostname.',
    );
  }
  const url = `${base}/${ROUTES[list]}`;
  // A server with a single model ignores the name, but these routes require one.
  if (!isChat) return { url, model: model || 'placeholder' };
  return { url, model: suffix ? model.replace(/:.*/, '') + suffix : model };
}

function baseOf(hostname: string): string {
  if (!isAzure(hostname)) return `${hostname.replace(/\/v1$/, '')}/v1`;
  const { origin, pathname } = new URL(hostname);
  if (pathname.startsWith('/openai/deployments/')) {
    throw new DiagnosticError('invalid-url', `Its Hostname must be ${origin}, with the deployment's name as Model.Id.`);
  }
  return pathname === '/' ? `${origin}/openai/v1` : `${hostname.replace(/\/v1$/, '')}/v1`;
}
