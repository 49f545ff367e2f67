/** @typedef {{ measure: string, figure: string, target?: string, met?: boolean }} Figure */

/** @param {readonly number[]} values @param {number} share */
export function percentile(values, share) {
  const value = values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
  if (value === undefined) throw new Error("Nothing was measured.");
  return value;
}

/** @param {readonly number[]} values */
export function median(values) {
  return percentile(values, 0.5);
}

/** @param {number} value @param {string} unit */
function written(value, unit) {
  return `${Number(value.toPrecision(3))}${unit}`;
}

/** @param {string} measure @param {number} value @param {string} unit @returns {Figure} */
export function plain(measure, value, unit) {
  return { measure, figure: written(value, unit) };
}

/** @param {string} measure @param {number} value @param {number} most @param {string} unit @returns {Figure} */
export function atMost(measure, value, most, unit) {
  return { ...plain(measure, value, unit), target: `≤ ${most}${unit}`, met: value <= most };
}

/** @param {string} measure @param {number} value @param {number} least @param {string} unit @returns {Figure} */
export function atLeast(measure, value, least, unit) {
  return { ...plain(measure, value, unit), target: `≥ ${least}${unit}`, met: value >= least };
}
