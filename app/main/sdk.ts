// The one public entry. What is exported here is kept for good.

export { PlinthError, type ErrorCode } from '../shared/PlinthError';

// Data
export { BaseContainer } from '../shared/data/BaseContainer';
export { BaseLink } from '../shared/data/BaseLink';
export { colorToHex, hexToColor } from '../shared/data/color';
export * from '../shared/data/dataTypeIds';
export { Filename } from '../shared/data/Filename';
export { GeData } from '../shared/data/GeData';
export { Matrix } from '../shared/data/Matrix';
export type { Transform } from '../shared/data/transform';
export { Vector } from '../shared/data/Vector';
export { AliasTrans } from '../shared/data/AliasTrans';
export { BaseTime } from '../shared/data/BaseTime';
export { ColorA, colorAType } from '../shared/types/ColorA';
export { DateTime, dateTimeType } from '../shared/types/DateTime';
export { Gradient, type GradientKnot, gradientType } from '../shared/types/Gradient';
export { ObjectList, type ObjectListEntry, objectListType } from '../shared/types/ObjectList';
export { Spline, type SplineKnot, splineType } from '../shared/types/Spline';
export { FILEOPEN, HyperFile } from './hyperfile/HyperFile';
export { FILEERROR, HyperFileError } from './hyperfile/HyperFileError';
export { HYPERFILEVALUE } from './hyperfile/tokens';

// Descriptions
export type { DescEntry } from '../shared/description/DescEntry';
export { DescID, descLevel, type DescLevel } from '../shared/description/DescID';
export { Description, type ParameterRef } from '../shared/description/Description';
export * from '../shared/description/descriptionIds';
export { param } from '../shared/description/param';
export type { Parameter, ValuesOf } from '../shared/description/Parameter';

// What nodes give the viewport and exporters
export { geometryFromPatches, type Patch, sharedGeometry } from '../shared/scene/buildGeometry';
export { Geometry, geometryType } from '../shared/scene/Geometry';
export type { Lens, LightSource } from '../shared/scene/optics';
export type { Primitive } from '../shared/scene/primitives';
export { AlphaMode, DEFAULT_SURFACE, type Surface } from '../shared/scene/Surface';
export {
  type ImageSource,
  type Texture,
  TextureFilter,
  textureType,
  TextureWrap,
} from '../shared/scene/Texture';

// Nodes
export { BaseDocument } from './scene/BaseDocument';
export { BaseList2D } from './scene/BaseList2D';
export { BaseMaterial } from './scene/BaseMaterial';
export { BaseObject } from './scene/BaseObject';
export {
  ID_BASELIST_NAME,
  ID_BASEOBJECT_REL_POSITION,
  ID_BASEOBJECT_REL_ROTATION,
  ID_BASEOBJECT_REL_SCALE,
  ID_BASEOBJECT_VISIBILITY_EDITOR,
  OBJECT_OFF,
  OBJECT_ON,
  OBJECT_UNDEF,
} from './scene/baseParameters';
export { BaseTag } from './scene/BaseTag';
export { GeListHead } from './scene/GeListHead';
export { GeListNode } from './scene/GeListNode';
export * from './scene/nodeIds';

// Plugins
export {
  type NodePlugin,
  registerMaterialPlugin,
  registerObjectPlugin,
  registerTagPlugin,
} from './plugins/registerNodePlugin';
export {
  type MaterialAssignment,
  MaterialData,
  NodeData,
  ObjectData,
  TagData,
} from './scene/NodeData';
export { type CommandPlugin, registerCommandPlugin } from './plugins/registerCommandPlugin';

// Documents, images and their files
export { BaseBitmap } from './bitmap/BaseBitmap';
export { loadImage } from './bitmap/loadImage';
export { saveImage } from './bitmap/saveImage';
export { getActiveDocument } from './editor/activeDocument';
export { type DocumentFileOptions, loadDocument, saveDocument } from './files/documentFiles';
export type { FileSource } from './files/FileSource';
export {
  type LoadedScene,
  registerSceneFormat,
  type SceneFormat,
  type SceneOutput,
} from './files/sceneFormats';
