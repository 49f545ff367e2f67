import json
from elsewhere import RemoteError

LOOKUPS = (KeyError, IndexError)
Broad = Exception


class Missing(KeyError): pass


def handle(work):
    try: work()
    except ValueError: pass
    except json.JSONDecodeError: pass  # expect: unreachable-except

    try: work()
    except LOOKUPS: pass
    except Missing: pass  # expect: unreachable-except
    except LookupError: pass

    try: work()
    except Broad: pass
    except (OSError, TypeError) as error: pass  # expect: unreachable-except
    except KeyboardInterrupt: pass
    except RemoteError: pass

    try: work()
    except OSError: pass
    except IOError: pass  # expect: unreachable-except

    try: work()
    except BaseException: pass
    except: pass  # expect: unreachable-except

    try: work()
    except Exception: pass
    except: pass


def shadowed(work, LookupError):
    try: work()
    except LookupError: pass
    except KeyError: pass
