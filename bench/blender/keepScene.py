"""Runs after scene.py, and saves its scene: -- FILE COUNT"""
import sys

import bpy

bpy.ops.wm.save_as_mainfile(filepath=sys.argv[-2])
