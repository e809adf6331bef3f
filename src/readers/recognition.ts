/** How many pages of one file are recognised. Each takes seconds. */
export const MAX_SCANNED_PAGES = 100;

/** For the model, which gets no notices. */
export const RECOGNISED_REMARK =
  '[Read by text recognition, so it may hold mistakes, and lack handwriting and ticks. [?] follows a word that is in doubt.]';
