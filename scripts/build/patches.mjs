// A patch is a change to a dependency: `{ reason, apply(code), leftover }`. The pattern `leftover` describes loosely
// what the patch is there to remove, so that it also finds a spelling that `apply` does not know.

const failure = (file, fault, { reason }) => new Error(`${file} ${fault}. The patch is there because: ${reason}`);

/** Applies a patch to a file that may have no need of it. */
export function applyIfNeeded(file, code, patch) {
  const result = patch.apply(code);
  const [missed] = patch.leftover?.exec(result) ?? [];
  if (missed) throw failure(file, `still holds "${missed}" after a patch`, patch);
  return result;
}

/** Applies patches that must each change the file. */
export function applyPatches(file, code, patches) {
  return patches.reduce((before, patch) => {
    const after = applyIfNeeded(file, before, patch);
    if (after === before) throw failure(file, 'has nothing for a patch to change', patch);
    return after;
  }, code);
}
