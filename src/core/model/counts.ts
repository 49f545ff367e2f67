/** `toLocaleString` would load the locale data, which takes longer than a frame. */
export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function countOf(count: number, noun: string): string {
  return `${withCommas(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function classCount(count: number): string {
  return `${withCommas(count)} ${count === 1 ? "class" : "classes"}`;
}
