import type { GatewayUser } from './options.js';

/** Answers a request, or throws a `Refusal`. There is a user if the gateway has `identify`. */
export type Route = (request: Request, user?: GatewayUser) => Promise<Response>;
