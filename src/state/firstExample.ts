import diamond from "./examples/code/diamond.py?raw";
import { replaceFiles } from "./workspace";

export function loadFirstExample(): void {
  replaceFiles([{ path: "main.py", text: diamond }], { python: 3, origin: { example: "first" } });
}
