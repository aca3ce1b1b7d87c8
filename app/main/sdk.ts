// The one public entry. What is exported here is kept for good; sdk.api.md lists it in full.

export { PlinthError, type ErrorCode } from '../shared/PlinthError';

// Data
export { BaseContainer } from '../shared/data/BaseContainer';
export { BaseLink, type LinkScope, type LinkTarget } from '../shared/data/BaseLink';
export { colorToHex, hexToColor } from '../shared/data/color';
export * from '../shared/data/dataTypeIds';
export { Filename } from '../shared/data/Filename';
export { GeData } from '../shared/data/GeData';
export { Matrix, type MatrixElements } from '../shared/data/Matrix';
export { composeMatrix, type Quaternion, type Transform } from '../shared/data/transform';
export { type Axis, Vector } from '../shared/data/Vector';
export { AliasTrans } from '../shared/data/AliasTrans';
export { BaseTime } from '../shared/data/BaseTime';
export { ColorA, colorAType } from '../shared/types/ColorA';
export { DateTime, dateTimeType } from '../shared/types/DateTime';
export {
  Gradient,
  type GradientInterpolation,
  type GradientKnot,
  type GradientKnotInit,
  gradientType,
} from '../shared/types/Gradient';
export { ObjectList, type ObjectListEntry, objectListType } from '../shared/types/ObjectList';
export {
  Spline,
  type SplineInterpolation,
  type SplineKnot,
  type SplineKnotInit,
  type SplinePoint,
  splineType,
} from '../shared/types/Spline';
export { containerType } from '../shared/data/BaseContainer';
export {
  filenameType,
  floatType,
  int32Type,
  int64Type,
  linkType,
  matrixType,
  memoryType,
  stringType,
  timeType,
  uuidType,
  vectorType,
} from '../shared/data/basicTypes';
export { type DataType, expected, findDataType, type RawLayout } from '../shared/data/DataType';
export { PackedArray } from '../shared/data/PackedArray';
export {
  isPlainArray,
  isPlainRecord,
  type Plain,
  type PlainRecord,
  type Reference,
} from '../shared/data/Plain';
export {
  type Channel,
  MATRIX_OFF,
  MATRIX_V1,
  MATRIX_V2,
  MATRIX_V3,
} from '../shared/description/channels';
export {
  type CustomDataType,
  type DeclareChannel,
  registerDataType,
  registerStruct,
} from '../shared/description/registerDataType';
export { FILEOPEN, HyperFile } from './hyperfile/HyperFile';
export { FILEERROR, type FileError, HyperFileError } from './hyperfile/HyperFileError';
export { HYPERFILEVALUE, type HyperFileValue } from './hyperfile/tokens';
export type { Chunk } from './hyperfile/TokenStream';

// Creation and lifetime
export { assertNever } from '../shared/lifetime/assertNever';
export { AutoAlloc, AutoFree, type Freeable } from '../shared/lifetime/AutoFree';
export { assertCast, cast, type ClassOf } from '../shared/lifetime/cast';
export { Classes, ClassRegistry, type RegisteredClass } from '../shared/lifetime/ClassRegistry';
export { defineEnum, defineFlags, type EnumValue } from '../shared/lifetime/defineEnum';
export { byFields, type FieldOperators, hashCode } from '../shared/lifetime/byFields';
export { onScopeExit, type ScopeExit } from '../shared/lifetime/onScopeExit';
export { PublishedObject } from '../shared/lifetime/PublishedObject';

// Descriptions
export type { CycleEntry, DescEntry } from '../shared/description/DescEntry';
export { DescID, descLevel, type DescLevel } from '../shared/description/DescID';
export { Description, type ParameterRef } from '../shared/description/Description';
export * from '../shared/description/descriptionIds';
export {
  type NamedDescription,
  registerDescription,
} from '../shared/description/descriptionRegistry';
export { getCustomDataTypeDefault } from '../shared/description/getCustomDataTypeDefault';
export type { ParameterMenuItem } from '../shared/description/parameterMenu';
export {
  type ButtonOptions,
  type CycleOptions,
  type FilenameOptions,
  type LinkOptions,
  type NumberOptions,
  param,
  type ParameterOptions,
  type TextOptions,
} from '../shared/description/param';
export type { Parameter, ParameterSet, ValuesOf } from '../shared/description/Parameter';
export type { Unit } from '../shared/description/units';

// What nodes give the viewport and exporters
export { geometryFromPatches, type Patch, sharedGeometry } from '../shared/scene/buildGeometry';
export { Geometry, geometryType } from '../shared/scene/Geometry';
export type { Lens, LightSource } from '../shared/scene/optics';
export type { Primitive, PrimitiveMode } from '../shared/scene/primitives';
export { AlphaMode, type MapSlot, type Surface } from '../shared/scene/Surface';
export {
  type EmbeddedImage,
  type ImageSource,
  type Texture,
  TextureFilter,
  textureType,
  TextureWrap,
} from '../shared/scene/Texture';

// Building meshes and splines
export type { Curve, CurveSegment } from '../shared/scene/Curve';
export { extrudeCurve, type ExtrudeOptions } from '../shared/scene/meshing/extrudeCurve';
export { latheCurve, type LatheOptions } from '../shared/scene/meshing/latheCurve';
export { MeshBuilder, type MeshVertex } from '../shared/scene/meshing/MeshBuilder';
export {
  arcBand,
  type Band,
  lineBand,
  type OutlinePoint,
  type Revolution,
  revolve,
} from '../shared/scene/meshing/revolve';
export { DEFAULT_SMOOTHING_ANGLE, smoothNormals } from '../shared/scene/meshing/smoothNormals';
export { smoothThrough } from '../shared/scene/meshing/smoothThrough';
export { sweepCurve, type SweepOptions } from '../shared/scene/meshing/sweepCurve';
export { childCurves } from './scene/derived/childCurves';

// Nodes
export { BaseDocument } from './scene/nodes/BaseDocument';
export type { SelectionMode } from './scene/nodes/Selection';
export { BaseList2D } from './scene/nodes/BaseList2D';
export { BaseMaterial } from './scene/nodes/BaseMaterial';
export { BaseObject } from './scene/nodes/BaseObject';
export {
  ICON_COLOR_CUSTOM,
  ICON_COLOR_NONE,
  ID_BASELIST_ICON_COLOR,
  ID_BASELIST_ICON_COLORIZE_MODE,
  ID_BASELIST_ICON_FILE,
  ID_BASELIST_NAME,
  ID_BASEOBJECT_REL_POSITION,
  ID_BASEOBJECT_REL_ROTATION,
  ID_BASEOBJECT_REL_SCALE,
  ID_BASEOBJECT_VISIBILITY_EDITOR,
  OBJECT_OFF,
  OBJECT_ON,
  OBJECT_UNDEF,
} from './scene/parameters/baseParameters';
export { BaseTag } from './scene/nodes/BaseTag';
export { type BranchKind, GeListHead } from './scene/nodes/GeListHead';
export { GeListNode } from './scene/nodes/GeListNode';
export * from './scene/types/nodeIds';
export type { CopyOptions } from './scene/edits/cloneNodes';
export {
  DOCUMENT,
  RENDER,
  RenderFormat,
  ViewTransform,
} from './scene/parameters/documentParameters';
export { allocListNode } from './scene/nodes/createNode';
export {
  type Asset,
  getAllAssets,
  getUnusedMaterials,
  renameAsset,
  replaceMaterial,
} from './scene/documentAssets';
export type { DynamicDescription } from './scene/parameters/DynamicDescription';
export type { Blendable, Handle, Interpolation, Key } from '../shared/animation/Key';
export { addClip, CLIP, getClips } from './animation/keys/clips';
export { driveFrom, removeDriver, setDriver } from './animation/drivers/driving';
export { removeKey, removeTrack, setKey } from './animation/keys/keying';
export { pushToParent, revertOverride } from './animation/takes/takeEdits';
export { addTake, deleteTake, getTakes } from './animation/takes/takes';
export { addTrack, getKeys, getTracks, setKeys, TRACK } from './animation/keys/tracks';
export type { BranchInfo, HierarchyObject } from './scene/nodes/HierarchyObject';
export type { HierarchyEvent } from './scene/nodes/hierarchyObservers';
export type { Observable, Unsubscribe } from '../shared/Emitter';
export { type BitControl, DIRTYFLAGS, NBIT, type NBit } from './scene/nodes/nodeBits';
export * from './scene/messages/nodeMessages';
export type { SetOptions } from './scene/parameters/parameterAccess';
export { traverseChildren, traverseMeAndChildren, type Visit } from './scene/nodes/traverse';

// Plugins
export {
  type NodePlugin,
  registerMaterialPlugin,
  registerNodePlugin,
  registerObjectPlugin,
  registerTagPlugin,
} from './plugins/registerNodePlugin';
export {
  type Aim,
  type Copy,
  type CopyList,
  type MaterialAssignment,
  MaterialData,
  NodeData,
  ObjectData,
  TagData,
} from './scene/types/NodeData';
export { type CommandPlugin, registerCommandPlugin } from './plugins/registerCommandPlugin';

// Custom GUIs
export { CustomGui } from './gui/customGuis/CustomGui';
export * from './gui/customGuis/customGuiIds';
export type { CustomGuiPlugin } from './gui/customGuis/customGuiPlugins';
export { registerCustomGuiPlugin } from './gui/customGuis/registerCustomGuiPlugin';

// Dialogs
export * from './gui/dialogs/dialogIds';
export type { ArrowDirection } from '../shared/protocol/dialogViews';
export type { Placement } from './gui/dialogs/elements/DialogElement';
export type { NumberValueOptions, ValueOptions } from './gui/dialogs/elements/GadgetValues';
export { type DialogOpenOptions, GeDialog } from './gui/dialogs/GeDialog';
export type { GadgetOptions, GroupOptions } from './gui/dialogs/building/LayoutBuilder';
export type { MenuItemState } from './gui/dialogs/building/MenuBuilder';
export { type DialogPlugin, registerDialogPlugin } from './gui/dialogs/registerDialogPlugin';

// User areas, input and core messages
export { specialEventAdd } from './gui/coreMessages';
export type { DragObject } from './gui/input/DragObject';
export * from './gui/input/inputIds';
export type { DragMove, DragPoint, MouseDrag, Point } from './gui/input/MouseDrag';
export type { DrawBitmapOptions } from './gui/userAreas/AreaDrawing';
export { type AreaSize, GeUserArea } from './gui/userAreas/GeUserArea';
export type { DrawColor } from './gui/userAreas/Recording';
export * from './gui/userAreas/userAreaIds';

// Documents, images and their files
export { BaseBitmap, type ScaleOptions } from './bitmap/BaseBitmap';
export * from './bitmap/bitmapIds';
export { decodeImage, type DecodeOptions } from './bitmap/read/decodeImage';
export { encodePng } from './bitmap/write/encodePng';
export { loadImage } from './bitmap/read/loadImage';
export type { BlendMode } from './bitmap/layers/blendModes';
export type { LayerKind, LayerSettings } from './bitmap/layers/LayerContent';
export type { ColorMode } from './bitmap/color/colorModes';
export { ColorProfile } from './bitmap/color/ColorProfile';
export { convertColorProfile } from './bitmap/color/convertColorProfile';
export { getIcon, registerIcon } from './bitmap/icons/icons';
export { loadLayeredImage } from './bitmap/read/loadLayeredImage';
export { MultipassBitmap, type NewLayer } from './bitmap/layers/MultipassBitmap';
export type { Rectangle } from './bitmap/pixels/Rectangle';
export type { Samples } from './bitmap/pixels/Raster';
export { showBitmap, showImage } from './managers/pictureViewer/showBitmap';
export { saveImage, type SaveOptions } from './bitmap/write/saveImage';
export type { WritableFormat } from './bitmap/write/writableFormats';
export { scaleImage } from './bitmap/scaleImage';
export { getActiveDocument } from './editor/activeDocument';
export { type DocumentFileOptions, loadDocument, saveDocument } from './files/documentFiles';
export type { FileSource } from './files/FileSource';
export {
  type LoadedScene,
  type ReadOptions,
  registerSceneFormat,
  type SceneFormat,
  type SceneOutput,
  type WriteOptions,
} from './files/sceneFormats';

// Rendering
export { renderDocument } from './render/renderDocument';
export type { RenderOptions } from './render/RenderOptions';
export { getRenderSettings, type RenderSettings, type RenderValues } from './render/renderSettings';

// Resources
export {
  type LoadString,
  loadStrings,
  loadSymbols,
  type PluginResourceOptions,
} from './plugins/resources/pluginResources';
export {
  type BoxOptions,
  choiceDialog,
  inputDialog,
  messageDialog,
  questionDialog,
} from './gui/dialogs/standardDialogs';
