"""Times Figure 1 in NumPy. Takes a job as JSON in the first argument and prints JSON."""

import json
import statistics
import sys
import time

import numpy as np


def figure_1(thetas, samples, chunk):
    """The library's own algebra: all values of theta share the samples and the terms without theta."""
    random = np.random.default_rng(1)
    largest = np.zeros(len(thetas))
    for done in range(0, samples, chunk):
        n = min(chunk, samples - done)
        sizes = np.exp(np.log(10) * (1 - 5 * random.random((4, n))))
        z1, z2 = -sizes[:2] + 1j * np.copysign(sizes[2:], random.random((2, n)) - 0.5)
        z0 = (2 * random.random(n) - 1) * 2 * np.sqrt(sizes[0] * sizes[1])
        z, product = z1 + z2, z1 * z2
        s = z0 + z
        half_square, zs = s * s / 2, z * s
        for k, theta in enumerate(thetas):
            p = 1 + theta * (theta * product - z)
            top = p * (p + s) + (half_square - theta * zs)
            squares = (top.real**2 + top.imag**2) / (p.real**2 + p.imag**2) ** 2
            largest[k] = max(largest[k], squares.max())
    return np.sqrt(largest)


def timed(samples, chunk):
    start = time.process_time()
    moduli = figure_1(job["thetas"], samples, chunk)
    return time.process_time() - start, moduli


job = json.loads(sys.argv[1])
chunk = min((2**power for power in range(11, 16)), key=lambda size: timed(2**17, size)[0])
runs = [timed(job["samples"], chunk) for _ in range(job["repeats"])]
seconds = statistics.median(run[0] for run in runs)
print(json.dumps({"seconds": seconds, "chunk": chunk, "moduli": runs[0][1].tolist()}))
