/** The `searches` of prompts that an `<assistant-answer>` has taken. It lists their excerpts, so the form does not. */
export const shownByAnswer = new WeakSet<object>();
