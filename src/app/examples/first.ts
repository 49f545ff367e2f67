import diamond from "./code/diamond.py?raw";
import { replaceFiles } from "../workspace/store";

export function loadFirstExample(): void {
  replaceFiles([{ path: "main.py", text: diamond }], { python: 3, origin: { example: "first" } });
}
