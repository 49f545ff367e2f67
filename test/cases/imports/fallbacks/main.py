try:
    from fast import Parser
except ImportError:
    from slow import Parser
try:
    from slow import Writer
except ImportError:
    Writer = dict
try:
    from slow import Reader
except ImportError:
    Reader = list
try:
    import shop.absent
except ModuleNotFoundError:
    Store = set
else:
    Store = tuple
class FromFallback(Parser): pass
class FromFirstChoice(Writer): pass
class FromMissingName(Reader): pass
class FromMissingSubmodule(Store): pass
