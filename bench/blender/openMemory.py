"""Prints the peak memory of a Blender that has only opened a scene: -- FILE"""
import json
import resource
import sys

import bpy

bpy.ops.wm.open_mainfile(filepath=sys.argv[-1])
bpy.context.view_layer.update()
kibibytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
print("RESULT", json.dumps({"megabytes": kibibytes * 1024 / 1e6}))
