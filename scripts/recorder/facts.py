"""Imports a user's modules and writes their facts file. `mroscope record` runs and watches it.

Usage: python -B facts.py REQUEST, a JSON file that holds a `RecordRequest` (src/cli/recorder).
"""

import sys

if sys.version_info < (3, 10):
    sys.exit("it is Python %d.%d, and recording needs 3.10 or later" % sys.version_info[:2])

from importing import record_request

record_request(sys.argv.pop(1))
