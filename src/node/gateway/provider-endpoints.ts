import { DiagnosticError } from '../../common/diagnostic.js';
import type { ConfiguredProvider, ProviderAccess } from '../../enterprise/configuration.js';
import { completionsUrl } from '../../llm/open-chat.js';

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
  HETZNER: 'https://inference.hetzner.com/api/v1',
  MISTRAL: 'https://api.mistral.ai/v1',
  OPEN_AI: 'https://api.openai.com/v1',
  OPEN_ROUTER: 'https://openrouter.ai/api/v1',
  PERPLEXITY: 'https://api.perplexity.ai',
  X: 'https://api.x.ai/v1',
};

/** Paths on Hugging Face's router, by `HFInferenceProvider`. */
const HUGGING_FACE: Readonly<Record<string, string>> = {
  CEREBRAS: 'cerebras/v1',
  FIREWORKS: 'fireworks-ai/inference/v1',
  HF_INFERENCE_API: 'hf-inference/models/{model}/v1',
  HYPERBOLIC: 'hyperbolic/v1',
  NEBIUS_AI_STUDIO: 'nebius/v1',
  NOVITA: 'novita/v3/openai',
  SAMBANOVA: 'sambanova/v1',
  TOGETHER_AI: 'together/v1',
};

export function providerUrl(provider: ConfiguredProvider, access: ProviderAccess): string {
  return completionsUrl(new URL(baseUrl(provider, access)));
}

function baseUrl({ service, hostname, model }: ConfiguredProvider, { inferenceProvider = '' }: ProviderAccess): string {
  if (hostname) return `${hostname.replace(/\/v1$/, '')}/v1`;
  const base = service === 'HUGGINGFACE' ? HUGGING_FACE[inferenceProvider] : SERVICES[service];
  if (!base) {
    const field = service === 'HUGGINGFACE' ? 'HFInferenceProvider' : 'UsedLLMProvider';
    throw new DiagnosticError(
      'unknown-service',
      `Its ${field} is not known. SELF_HOSTED works with any compatible API.`,
    );
  }
  return service === 'HUGGINGFACE' ? `https://router.huggingface.co/${base.replace('{model}', () => model)}` : base;
}
