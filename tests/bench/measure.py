"""measure.py FD COMMAND…: runs the command, and writes its seconds, processor seconds and peak kB to FD.

A child's peak memory starts at its parent's, so the parent is this small process and not the benchmark.
"""

import os
import sys
import time


def main() -> None:
    start = time.perf_counter()
    _, status, usage = os.wait4(os.posix_spawnp(sys.argv[2], sys.argv[2:], os.environ), 0)
    seconds = time.perf_counter() - start
    os.write(int(sys.argv[1]), f"{seconds} {usage.ru_utime + usage.ru_stime} {usage.ru_maxrss}".encode())
    sys.exit(status != 0)


if __name__ == "__main__":
    main()
