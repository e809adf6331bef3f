/** The URL of a gateway. Without one, the portal shows only the prompt. */
export const gateway = '';
