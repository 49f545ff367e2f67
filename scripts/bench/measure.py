"""Runs a command, and prints its time, its peak memory and what it wrote, as JSON."""

import json
import resource
import subprocess
import sys
import tempfile
import time

with tempfile.TemporaryFile("w+") as output:
    start = time.perf_counter()
    subprocess.run(sys.argv[1:], stdout=output, stderr=subprocess.DEVNULL)
    seconds = time.perf_counter() - start
    output.seek(0)
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
    megabytes = peak / 2 ** (20 if sys.platform == "darwin" else 10)
    json.dump({"seconds": seconds, "megabytes": megabytes, "output": output.read()}, sys.stdout)
