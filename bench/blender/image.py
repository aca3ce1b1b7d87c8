"""Times Blender's decoding: blender -b --factory-startup -P image.py -- RUNS FILE...

Prints one line, RESULT and a JSON object of median milliseconds by file.
"""
import json
import statistics
import sys
import time

import bpy

runs, *paths = sys.argv[sys.argv.index("--") + 1 :]


def decode_ms(path):
    start = time.perf_counter()
    image = bpy.data.images.load(path)
    # Loading is lazy. The size decodes the file, without the conversion to floats that reading a pixel adds.
    width = image.size[0]
    elapsed = (time.perf_counter() - start) * 1000
    assert width > 0 and image.has_data
    bpy.data.images.remove(image)
    return elapsed


result = {path: statistics.median(decode_ms(path) for _ in range(int(runs))) for path in paths}
print("RESULT", json.dumps(result))
