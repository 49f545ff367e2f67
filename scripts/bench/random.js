/** Gives whole numbers below a limit, the same ones on every run. @param {number} seed */
export function seeded(seed) {
  let state = seed;
  return (/** @type {number} */ limit) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % limit;
  };
}
