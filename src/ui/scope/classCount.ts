export function classCount(count: number): string {
  return `${count.toLocaleString("en")} ${count === 1 ? "class" : "classes"}`;
}
