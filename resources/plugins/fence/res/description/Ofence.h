#ifndef OFENCE_H__
#define OFENCE_H__

enum
{
  FENCE_LENGTH = 1000,
  FENCE_HEIGHT,
  FENCE_STYLE,
    FENCE_STYLE_PICKETS = 0,
    FENCE_STYLE_RANCH = 1,
  FENCE_PICKET_WIDTH = 1010,
  FENCE_UNEVENNESS,
  FENCE_SEED,
  FENCE_SHUFFLE,

  FENCE_GROUP_RAILS = 1100,
  FENCE_RAILS,

  // The plugin adds one parameter for each rail, with ids from here on.
  FENCE_RAIL_LEVEL = 2000
};

#endif
