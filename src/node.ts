export type { ConfiguredProvider } from './enterprise/configuration.js';
export { createGateway, type Gateway } from './node/gateway/gateway.js';
export { toNodeHandler } from './node/gateway/node-handler.js';
export type { GatewayLimits, GatewayOptions, GatewayQuota, GatewayUser, UsageRecord } from './node/gateway/options.js';
export { createSecret, decryptValue, encryptValue } from './node/policy/encryption.js';
export { readPolicy, type Policy, type PolicyOptions } from './node/policy/read-policy.js';
export { renderForm, type RenderOptions } from './node/render/render-form.js';
