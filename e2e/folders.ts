import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

export const SHOP = {
  "shop/__init__.py": "",
  "shop/base.py": "class Store:\n    def save(self): pass\n",
  "shop/mixins.py":
    "from .base import Store\n\nclass Cached(Store): pass\n\nclass Audited(Store):\n    def save(self): pass\n",
  "shop/books.py":
    "from shop.mixins import Audited, Cached\n\nclass Journal(Cached, Audited): pass\n",
};

export const JOURNAL_ORDER = ["Journal", "Cached", "Audited", "Store", "object"];

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}
