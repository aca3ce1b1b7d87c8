import { z } from 'zod';
import { bytesField, fromMain, markerField, message } from './messageSpec';
import { BFM_DRAGRECEIVE, BFM_INIT, BFM_SETSTATUSBAR } from './publicIds';

export { BFM_INIT };
export const BFM_APP_STATE = 201;
export const BFM_COMMAND_LIST = 202;
export const BFM_CALL_COMMAND = 203;
export const BFM_NOTICE = 204;
export const BFM_QUESTION = 205;
export const BFM_OPEN_RECENT = 206;
export { BFM_DRAGRECEIVE };
export { BFM_SETSTATUSBAR };
export const BFM_CANCEL_TASK = 209;
/** The notices on screen were about a scene that is no longer open. */
export const BFM_CLEAR_NOTICES = 211;
/** Does nothing. Its answer comes after all that main has sent before. */
export const BFM_PING = 212;

export interface CommandInfo {
  readonly id: string;
  readonly label: string;
  readonly menu: string;
  readonly submenu?: string;
  /** Menus draw a line between sections. */
  readonly section: number;
  readonly icon?: string;
  /** Such as `Mod+Shift+Z`, where Mod is Ctrl, or Cmd on macOS. Menus show the first. */
  readonly shortcuts?: readonly string[];
}

export interface AppState {
  readonly sceneName: string;
  readonly isModified: boolean;
  /** No file, no objects and no edits yet. */
  readonly isBlank: boolean;
  readonly recentFiles: readonly string[];
  readonly disabledCommands: readonly string[];
  /** Labels that follow the state, such as "Undo Move". */
  readonly commandLabels: Readonly<Record<string, string>>;
  readonly objectCount: number;
  readonly selectedCount: number;
  /** Null while a large scene is first counted. */
  readonly triangleCount: number | null;
}

export interface Notice {
  readonly severity: 'info' | 'warning' | 'error';
  readonly text: string;
  readonly details?: readonly string[];
}

export interface Progress {
  /** What Plinth is busy with, or null. */
  readonly task: string | null;
  /** Null if it cannot be cancelled. */
  readonly cancelId: number | null;
}

export interface Question {
  readonly title: string;
  readonly text: string;
  /** The first is the default. Closing the box answers null. */
  readonly buttons: readonly string[];
}

/** By path where the shell can tell it; else by content, with a name that includes any dropped folder. */
const droppedFile = z.union([
  z.object({ path: z.string() }),
  z.object({ name: z.string(), bytes: bytesField }),
]);

/** Where a new plane stands: its centre, its turn about Y in radians, and its height. */
const dropPlace = z.object({
  position: z.tuple([z.number(), z.number(), z.number()]),
  heading: z.number(),
  height: z.number().positive(),
});

const dropTarget = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('window'), place: dropPlace.optional() }),
  /** For what is pasted. */
  z.object({ kind: z.literal('selection') }),
  /** An object, tag or material; `part` is the primitive under the pointer. */
  z.object({ kind: z.literal('node'), node: markerField, part: z.int().nonnegative().optional() }),
]);

export const dropPayload = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('files'), files: z.array(droppedFile) }),
  z.object({ kind: z.literal('nodes'), nodes: z.array(markerField) }),
]);

export type DroppedFile = z.infer<typeof droppedFile>;
export type DropPlace = z.infer<typeof dropPlace>;
export type DropTarget = z.infer<typeof dropTarget>;
export type DropPayload = z.infer<typeof dropPayload>;

export const APP_MESSAGES = {
  [BFM_INIT]: message({}),
  [BFM_APP_STATE]: message({ state: fromMain<AppState>() }),
  [BFM_COMMAND_LIST]: message({ commands: fromMain<readonly CommandInfo[]>() }),
  [BFM_CALL_COMMAND]: message({ id: z.string() }),
  [BFM_NOTICE]: message({ notice: fromMain<Notice>() }),
  /** The window has a question of its own for the user. Answered with the index of a button. */
  [BFM_QUESTION]: message({
    question: z.object({
      title: z.string(),
      text: z.string(),
      buttons: z.array(z.string()).readonly(),
    }),
  }).answeredBy<number | null>(),
  [BFM_OPEN_RECENT]: message({ path: z.string() }),
  [BFM_DRAGRECEIVE]: message({ target: dropTarget, payload: dropPayload }),
  [BFM_SETSTATUSBAR]: message({
    task: fromMain<Progress['task']>(),
    cancelId: fromMain<Progress['cancelId']>(),
  }),
  [BFM_CLEAR_NOTICES]: message({}),
  [BFM_CANCEL_TASK]: message({ cancelId: z.int() }),
  [BFM_PING]: message({}),
};
