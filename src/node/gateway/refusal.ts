/** A request that the gateway does not fulfil. Its message goes to the browser, so it tells nothing of the servers behind. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly headers: Readonly<Record<string, string>> = {},
  ) {
    super(message);
  }

  /** In the form of the chat completions API's errors. */
  toJSON(): object {
    return { error: { message: this.message, type: 'gateway_error', param: null, code: this.code } };
  }

  toResponse(): Response {
    return Response.json(this, { status: this.status, headers: this.headers });
  }
}
