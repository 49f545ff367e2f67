export function classCount(count: number): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${count === 1 ? "class" : "classes"}`;
}
