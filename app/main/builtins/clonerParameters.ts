import { param, Vector } from '../sdk';

export const ClonerMode = { LINEAR: 1, RADIAL: 2, GRID: 3 } as const;
export const CloneOrder = { ITERATE: 0, RANDOM: 1 } as const;
export const RadialPlane = { XZ: 0, XY: 1, YZ: 2 } as const;

const count = (value: number): { default: number; min: number } => ({ default: value, min: 0 });

export const ARRANGEMENT = {
  mode: param.cycle(
    1000,
    'mode',
    'Mode',
    [
      [ClonerMode.LINEAR, 'Linear'],
      [ClonerMode.RADIAL, 'Radial'],
      [ClonerMode.GRID, 'Grid'],
    ],
    { default: ClonerMode.GRID, tabs: true },
  ),
  order: param.cycle(
    1001,
    'order',
    'Children',
    [
      [CloneOrder.ITERATE, 'Iterate'],
      [CloneOrder.RANDOM, 'Random'],
    ],
    { tabs: true },
  ),
  count: param.integer(1002, 'count', 'Count', count(5)),
  step: param.vector(1010, 'step', 'Step', { default: new Vector(1.5, 0, 0), unit: 'meter' }),
  stepRotation: param.vector(1011, 'stepRotation', 'Step Rotation', { unit: 'degree' }),
  radius: param.real(1020, 'radius', 'Radius', { default: 2, min: 0, unit: 'meter' }),
  plane: param.cycle(
    1021,
    'plane',
    'Plane',
    [
      [RadialPlane.XZ, 'XZ'],
      [RadialPlane.XY, 'XY'],
      [RadialPlane.YZ, 'YZ'],
    ],
    { tabs: true },
  ),
  startAngle: param.real(1022, 'startAngle', 'Start Angle', { unit: 'degree' }),
  endAngle: param.real(1023, 'endAngle', 'End Angle', { default: 2 * Math.PI, unit: 'degree' }),
  isAligned: param.bool(1024, 'align', 'Align', { default: true }),
  countX: param.integer(1030, 'countX', 'Count X', count(3)),
  countY: param.integer(1031, 'countY', 'Count Y', count(1)),
  countZ: param.integer(1032, 'countZ', 'Count Z', count(3)),
  spacing: param.vector(1033, 'spacing', 'Spacing', { default: new Vector(1.5), unit: 'meter' }),
};

export const VARIATION = {
  seed: param.integer(1040, 'seed', 'Seed', { default: 1 }),
  randomPosition: param.vector(1041, 'randomPosition', 'Random Position', {
    min: 0,
    unit: 'meter',
  }),
  randomRotation: param.vector(1042, 'randomRotation', 'Random Rotation', {
    min: 0,
    unit: 'degree',
  }),
  randomScale: param.real(1043, 'randomScale', 'Random Scale', {
    min: 0,
    max: 1,
    unit: 'percent',
    slider: true,
  }),
};

export const CLONER = { ...ARRANGEMENT, ...VARIATION };
