/* eslint-disable no-control-regex -- these are the first bytes of binary formats */
const SIGNATURES = [
  /^(RIFF|RF64).{4}(WAVE|AVI )/s,
  /^\0\0..ftyp/s,
  /^\x1aE\xdf\xa3/,
  /^(OggS\0|fLaC[\0\x80]|caff\0\x01|#!AMR(-WB)?\n)/,
  /^(ID3[\x02-\x04]\0|\xff[\xe2\xe3\xf1-\xf3\xf9-\xfb])/,
  /^FORM.{4}AIF[FC]/s,
  /^0&\xb2u\x8ef/,
];
/* eslint-enable no-control-regex */

/** Whether a file starts like audio or video. HEIC and AVIF images do too, so ask for those first. */
export const startsLikeSound = (bytes: Uint8Array): boolean =>
  SIGNATURES.some((pattern) => pattern.test(String.fromCharCode(...bytes.subarray(0, 16))));
