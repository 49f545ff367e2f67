"""Runs a command, and prints its time and its peak memory as JSON: measure.py OUTPUT COMMAND..."""

import json
import resource
import subprocess
import sys
import time

with open(sys.argv[1], "w") as output:
    start = time.perf_counter()
    run = subprocess.run(sys.argv[2:], stdout=output, stderr=subprocess.PIPE, text=True)
    seconds = time.perf_counter() - start

# A diff that finds a change ends with 1.
if run.returncode != 0 and not (run.returncode == 1 and "diff" in sys.argv[2:]):
    sys.exit(f"{' '.join(sys.argv[2:])} ended with status {run.returncode}.\n{run.stderr}")
peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
megabytes = peak / 2 ** (20 if sys.platform == "darwin" else 10)
json.dump({"seconds": seconds, "megabytes": megabytes}, sys.stdout)
