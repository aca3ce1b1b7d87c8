import type { BaseContainer } from '../../../shared/data/BaseContainer';
import type { Filename } from '../../../shared/data/Filename';
import type { Vector } from '../../../shared/data/Vector';
import type { DescID } from '../../../shared/description/DescID';
import type { ImageSource } from '../../../shared/scene/Texture';
import type { BaseDocument } from '../nodes/BaseDocument';
import type { BaseList2D } from '../nodes/BaseList2D';
import type { BaseMaterial } from '../nodes/BaseMaterial';
import type { BaseObject } from '../nodes/BaseObject';

// Fields that are not readonly are the receiver's to fill in.

/** Asked of each node on a multiMessage's way. False keeps the message from it and from all that it holds. */
export const MSG_FILTER = 1;
/** What the node shows is out of date. */
export const MSG_UPDATE = 2;
/** Something other than its transform changed. */
export const MSG_CHANGE = 3;
/** Panels should show it again; its mesh is still good. */
export const MSG_SMALLUPDATE = 4;
/** To a mesh's tags, when it is about to get a geometry of another size. */
export const MSG_POINTS_CHANGED = 5;
export const MSG_POLYGONS_CHANGED = 6;
export const MSG_BASECONTAINER = 7;
export const MSG_RETRIEVEPRIVATEDATA = 8;
/** Made from a menu, and about to be inserted. */
export const MSG_MENUPREPARE = 9;
/** Its icon was double-clicked. */
export const MSG_EDIT = 10;
export const MSG_GETCUSTOMICON = 11;
export const MSG_DRAGANDDROP = 12;
/** To a material that is dropped on an object, before it is assigned. */
export const MSG_MATERIALDRAGANDDROP = 13;
export const MSG_GETALLASSETS = 14;
/** Strip the folders from the paths of linked files. */
export const MSG_MULTI_CLEARSUGGESTEDFOLDER = 15;
export const MSG_RENAMETEXTURES = 16;
export const MSG_MULTI_MARKMATERIALS = 17;
export const MSG_DOCUMENTINFO = 18;
export const MSG_MULTI_DOCUMENTCLONED = 19;
export const MSG_MULTI_DOCUMENTIMPORTED = 20;
/** A drag of the viewport's gizmo begins or ends. */
export const MSG_MOVE_START = 21;
export const MSG_MOVE_FINISHED = 22;

/** A button was pressed. */
export const MSG_DESCRIPTION_COMMAND = 40;
export const MSG_DESCRIPTION_REMOVE_ENTRY = 41;
export const MSG_DESCRIPTION_EDIT_ENTRY = 42;
export const MSG_DESCRIPTION_POPUP = 43;
export const MSG_DESCRIPTION_USERINTERACTION_START = 44;
/** The parameter is about to be edited. */
export const MSG_DESCRIPTION_INITUNDO = 45;
export const MSG_DESCRIPTION_POSTSETPARAMETER = 46;
/** The moment to repair values that depend on the one that was edited. */
export const MSG_DESCRIPTION_VALIDATE = 47;
export const MSG_DESCRIPTION_CHECKUPDATE = 48;
export const MSG_DESCRIPTION_USERINTERACTION_END = 49;
export const MSG_DESCRIPTION_CHECKDRAGANDDROP = 50;
export const MSG_DESCRIPTION_GETBITMAP = 51;
export const MSG_DESCRIPTION_GETINLINEOBJECT = 52;
export const MSG_DESCRIPTION_CUSTOMGUI_NOTIFICATION = 53;
/** Before an edit becomes an override. If it is not allowed, the edit goes to Main. */
export const MSG_DESCRIPTION_ALLOWOVERRIDE = 54;
/** After the current take has changed: once for each parameter that it concerns, and then with no id. */
export const MSG_TAKECHANGED = 55;
/** After the document's time has changed, when all values are those of the new time. */
export const MSG_ANIMATE = 56;

/** Who hears a multiMessage besides the node: nobody, all above it, only the topmost, its descendants, or those and all branches. */
export type MessageRoute = 'none' | 'up' | 'root' | 'down' | 'broadcast';

export type DocumentEvent =
  | 'load'
  | 'setActive'
  | 'remove'
  | 'beforeMerge'
  | 'merge'
  | 'saveBefore'
  | 'saveAfter'
  | 'objectInsert'
  | 'tagInsert'
  | 'materialInsert'
  | 'undo'
  | 'redo'
  | 'copy'
  | 'paste';

/** A dropped file. Its path is null where the shell cannot tell it. */
export interface DraggedFile {
  readonly name: string;
  readonly path: string | null;
  read(): Promise<Uint8Array>;
}

export interface PopupItem {
  readonly id: number;
  readonly label: string;
}

interface OfParameter {
  readonly descId: DescID;
}

interface SizeChange {
  readonly oldCount: number;
  readonly newCount: number;
}

interface MessageFields {
  [MSG_FILTER]: { readonly message: NodeMessage; readonly route: MessageRoute };
  [MSG_DESCRIPTION_ALLOWOVERRIDE]: {
    readonly descId: DescID;
    readonly take: BaseList2D;
    isAllowed: boolean;
  };
  /** The take is null for Main. */
  [MSG_TAKECHANGED]: { readonly take: BaseList2D | null; readonly descId: DescID | null };
  [MSG_ANIMATE]: object;
  [MSG_UPDATE]: object;
  [MSG_CHANGE]: object;
  [MSG_SMALLUPDATE]: object;
  [MSG_POINTS_CHANGED]: SizeChange;
  [MSG_POLYGONS_CHANGED]: SizeChange;
  [MSG_BASECONTAINER]: { readonly container: BaseContainer };
  [MSG_RETRIEVEPRIVATEDATA]: { readonly flags?: number; data?: unknown };
  [MSG_MENUPREPARE]: { readonly doc: BaseDocument };
  [MSG_EDIT]: object;
  [MSG_GETCUSTOMICON]: {
    /** A built-in icon's name, or an image. */
    icon: string | ImageSource;
    /** Linear RGB. It starts as the user's own choice, if any. */
    color: Vector | null;
    /** The index of the chosen one of the type's `iconColorModes`, or null. */
    readonly colorMode: number | null;
  };
  [MSG_DRAGANDDROP]: {
    /** `source` tells a node that it is itself being dropped. `ask` comes before `drop`, which needs an accepting answer. */
    readonly phase: 'source' | 'ask' | 'drop';
    readonly files: readonly DraggedFile[];
    readonly nodes: readonly BaseList2D[];
    /** Left null, the editor does what it usually does. */
    answer: 'accept' | 'forbid' | null;
  };
  /** Set `handled` to assign the material yourself. */
  [MSG_MATERIALDRAGANDDROP]: { readonly object: BaseObject; handled: boolean };
  /** The files in a node's parameters are added for it; add any others. */
  [MSG_GETALLASSETS]: {
    readonly texturesOnly: boolean;
    add(file: Filename, owner: BaseList2D): void;
  };
  [MSG_MULTI_CLEARSUGGESTEDFOLDER]: object;
  [MSG_RENAMETEXTURES]: {
    readonly oldName: Filename;
    readonly newName: Filename;
    changeCount: number;
  };
  /** Add the materials that the node uses to `used`, or, with `replace`, swap one for the other. Links in parameters are handled already. */
  [MSG_MULTI_MARKMATERIALS]: {
    readonly used: Set<BaseMaterial>;
    readonly replace?: { readonly from: BaseMaterial; readonly to: BaseMaterial };
  };
  [MSG_DOCUMENTINFO]: {
    readonly event: DocumentEvent;
    readonly doc: BaseDocument;
    readonly file?: Filename;
    readonly node?: BaseList2D;
  };
  [MSG_MULTI_DOCUMENTCLONED]: object;
  [MSG_MULTI_DOCUMENTIMPORTED]: { readonly doc: BaseDocument; readonly format: string };
  [MSG_MOVE_START]: object;
  [MSG_MOVE_FINISHED]: object;
  [MSG_DESCRIPTION_COMMAND]: OfParameter;
  [MSG_DESCRIPTION_REMOVE_ENTRY]: OfParameter;
  [MSG_DESCRIPTION_EDIT_ENTRY]: OfParameter;
  /** With nothing `chosen`, fill `items`. */
  [MSG_DESCRIPTION_POPUP]: OfParameter & {
    readonly chosen: number | null;
    readonly items: PopupItem[];
  };
  [MSG_DESCRIPTION_USERINTERACTION_START]: OfParameter;
  [MSG_DESCRIPTION_INITUNDO]: OfParameter;
  [MSG_DESCRIPTION_POSTSETPARAMETER]: OfParameter;
  [MSG_DESCRIPTION_VALIDATE]: OfParameter;
  /** MSG_UPDATE follows unless `needsUpdate` is cleared. */
  [MSG_DESCRIPTION_CHECKUPDATE]: OfParameter & { readonly inDrag: boolean; needsUpdate: boolean };
  [MSG_DESCRIPTION_USERINTERACTION_END]: OfParameter;
  /** `isAllowed` starts as the parameter's accept list has it; clear it to refuse the element. */
  [MSG_DESCRIPTION_CHECKDRAGANDDROP]: OfParameter & {
    readonly element: BaseList2D;
    isAllowed: boolean;
  };
  /** The picture of a bitmap button: a built-in icon's name, or an image. */
  [MSG_DESCRIPTION_GETBITMAP]: OfParameter & { image: string | ImageSource | null };
  /** What unfolds under a link. It starts as the link's target. */
  [MSG_DESCRIPTION_GETINLINEOBJECT]: OfParameter & { nodes: readonly BaseList2D[] };
  [MSG_DESCRIPTION_CUSTOMGUI_NOTIFICATION]: OfParameter & {
    readonly customGuiId: number;
    readonly subId: number;
    readonly data: BaseContainer;
  };
}

/** A message to a node. Testing `type` narrows it to its fields. */
export type NodeMessage<Type extends keyof MessageFields = keyof MessageFields> = {
  [Each in Type]: { readonly type: Each } & MessageFields[Each];
}[Type];
