/** Built into CPython, frozen in it, or imported as it starts. No file on `sys.path` replaces these. */
const ALWAYS_AT_HAND = new Set(
  `_abc _ast _codecs _collections _collections_abc _functools _imp _io _locale _operator _signal
  _sitebuiltins _sre _stat _string _symtable _thread _tokenize _tracemalloc _warnings _weakref abc
  atexit builtins codecs encodings errno faulthandler gc genericpath io itertools marshal ntpath os
  posix posixpath pwd runpy site stat sys time zipimport`.split(/\s+/),
);

export function isAlwaysAtHand(module: string): boolean {
  return ALWAYS_AT_HAND.has(module);
}
