"""Prints the peak memory of this Blender so far."""
import json
import resource

kibibytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
print("RESULT", json.dumps({"megabytes": kibibytes * 1024 / 1e6}))
