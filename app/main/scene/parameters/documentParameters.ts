import type { DescEntry } from '../../../shared/description/DescEntry';
import { param } from '../../../shared/description/param';
import { LARGEST_RENDER_SIDE } from '../../../shared/scene/optics';
import { ID_BASELIST_GROUP, ID_DOCUMENT_GROUP, ID_RENDER_GROUP, Ocamera } from '../types/nodeIds';

const FRAMES = { min: -1_000_000, max: 1_000_000, fixed: true };

export const DOCUMENT = {
  /** What `f` means in a time field. */
  frameRate: param.real(1000, 'frameRate', 'Frame Rate', {
    default: 30,
    min: 1,
    max: 1000,
    step: 1,
    fixed: true,
  }),
  firstFrame: param.integer(1003, 'firstFrame', 'First Frame', { ...FRAMES, default: 0 }),
  lastFrame: param.integer(1004, 'lastFrame', 'Last Frame', { ...FRAMES, default: 90 }),
  /** Goes into exported glTF files. */
  copyright: param.string(1001, 'copyright', 'Copyright'),
  notes: param.string(1002, 'notes', 'Notes', { multiLine: true }),
};

export const RenderFormat = { PNG: 0, JPEG: 1, TIFF: 2, WEBP: 3, EXR: 4 } as const;
export const ViewTransform = { NEUTRAL: 0, STANDARD: 1, AGX: 2, ACES: 3 } as const;

const PIXELS = { min: 1, max: LARGEST_RENDER_SIDE };

export const RENDER = {
  width: param.integer(2000, 'renderWidth', 'Render Width', {
    ...PIXELS,
    default: 1920,
    shortLabel: 'Width',
  }),
  height: param.integer(2001, 'renderHeight', 'Render Height', {
    ...PIXELS,
    default: 1080,
    shortLabel: 'Height',
  }),
  camera: param.link(2002, 'renderCamera', 'Render Camera', {
    accept: [Ocamera],
    shortLabel: 'Camera',
  }),
  samples: param.integer(2003, 'renderSamples', 'Render Samples', {
    default: 8,
    min: 1,
    max: 256,
    slider: [1, 32],
    shortLabel: 'Samples',
  }),
  isTransparent: param.bool(2004, 'renderTransparent', 'Transparent Background', {
    shortLabel: 'Transparent',
  }),
  format: param.cycle(
    2005,
    'renderFormat',
    'Render Format',
    [
      [RenderFormat.PNG, 'PNG'],
      [RenderFormat.JPEG, 'JPEG'],
      [RenderFormat.TIFF, 'TIFF'],
      [RenderFormat.WEBP, 'WebP'],
      [RenderFormat.EXR, 'OpenEXR'],
    ],
    { shortLabel: 'Format' },
  ),
  /** In stops. */
  exposure: param.real(2006, 'renderExposure', 'Render Exposure', {
    min: -32,
    max: 32,
    step: 0.1,
    slider: [-4, 4],
    shortLabel: 'Exposure',
  }),
  viewTransform: param.cycle(2007, 'renderViewTransform', 'View Transform', [
    [ViewTransform.NEUTRAL, 'Neutral'],
    [ViewTransform.STANDARD, 'Standard'],
    [ViewTransform.AGX, 'AgX'],
    [ViewTransform.ACES, 'ACES Filmic'],
  ]),
};

export const DOCUMENT_ENTRIES: readonly DescEntry[] = [
  // A scene goes by its file's name.
  param.group(ID_BASELIST_GROUP, 'Basic', [param.string(900, 'name', 'Name', { hidden: true })]),
  param.group(ID_DOCUMENT_GROUP, 'Scene', Object.values(DOCUMENT), { open: true }),
  param.group(ID_RENDER_GROUP, 'Render', Object.values(RENDER)),
];
