"""M/M/1 in SimPy, as two processes and a store. It prints the mean time that a customer stays."""

from __future__ import annotations

import random
import sys
from collections.abc import Generator

import simpy

ARRIVAL_RATE = 0.9
SERVICE_RATE = 1.0


def arrive(env: simpy.Environment, line: simpy.Store, customers: int) -> Generator[simpy.Event, None, None]:
    for _ in range(customers):
        yield env.timeout(random.expovariate(ARRIVAL_RATE))
        line.put(env.now)


def serve(env: simpy.Environment, line: simpy.Store, customers: int) -> Generator[simpy.Event, float, float]:
    stays = 0.0
    for _ in range(customers):
        arrived = yield line.get()
        yield env.timeout(random.expovariate(SERVICE_RATE))
        stays += env.now - arrived
    return stays / customers


def main() -> None:
    customers = int(sys.argv[1])
    random.seed(1)
    env = simpy.Environment()
    line = simpy.Store(env)
    env.process(arrive(env, line, customers))
    print(env.run(env.process(serve(env, line, customers))))


if __name__ == "__main__":
    main()
