import type { Library, LibraryModule } from "../model/library";
import builtins from "./builtins.json";

export const BUILT_IN_LIBRARY: Library = {
  shelfOf: (module) => (module === "builtins" ? "standard" : null),
  module: (name) => (name === "builtins" ? (builtins as LibraryModule) : undefined),
  homeOf: () => null,
};
