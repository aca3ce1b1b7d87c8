"""Opens and evaluates a scene: -- FILE"""
import sys

import bpy

bpy.ops.wm.open_mainfile(filepath=sys.argv[-1])
bpy.context.view_layer.update()
