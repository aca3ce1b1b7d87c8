import type { Observable } from '../../shared/Emitter';
import { Registry } from '../../shared/Registry';
import { currentPlugin, type PluginInfo } from '../plugins/currentPlugin';
import type { BaseDocument } from '../scene/nodes/BaseDocument';
import type { BaseObject } from '../scene/nodes/BaseObject';
import type { FileSource } from './FileSource';
import { guardPluginFormat } from './guardPluginFormat';

export interface LoadedScene {
  readonly doc: BaseDocument;
  /** What was not kept, and what is missing. Nothing is dropped silently. */
  readonly warnings: readonly string[];
}

export interface SceneOutput {
  /** All are written aside, then put in place in this order, so the main file goes last. */
  readonly files: readonly {
    readonly path: string;
    readonly content: Uint8Array | Iterable<Uint8Array | string>;
  }[];
  readonly warnings: readonly string[];
}

export interface ReadOptions {
  /** @internal Aborted when the user cancels. */
  readonly signal?: AbortSignal;
  /** With a stage, the share is of that stage. It is null where it is not known. */
  readonly report?: (shareDone: number | null, stage?: string) => void;
}

export interface WriteOptions extends ReadOptions {
  /** Write just these objects and those under them, where they stand in the world. */
  readonly only?: readonly BaseObject[];
  /** @internal Write the pose at the document's time, with no animation. */
  readonly isStill?: boolean;
  /** @internal Write no variants, even if Main is current. */
  readonly isOneTake?: boolean;
}

/** A kind of scene file. Readers and writers throw the cause alone; the caller names the file. */
export interface SceneFormat {
  readonly name: string;
  /** Lower case, without dots. */
  readonly extensions: readonly string[];
  /** Tells the format by content, for a file with the wrong ending. */
  recognizes?(bytes: Uint8Array): boolean;
  read?(bytes: Uint8Array, source: FileSource, options?: ReadOptions): Promise<LoadedScene>;
  /** `path` is absolute. The document may be edited again as soon as this yields. */
  write?(doc: BaseDocument, path: string, options?: WriteOptions): Promise<SceneOutput>;
}

const formats = new Registry<SceneFormat>('scene format', ({ name }) => [name]);
const pluginsByFormat = new WeakMap<SceneFormat, PluginInfo>();

export const sceneFormatsChanged: Observable<void> = formats.changed;

export function registerSceneFormat(format: SceneFormat): void {
  const plugin = currentPlugin();
  if (plugin) pluginsByFormat.set(formats.register(guardPluginFormat(format, plugin)), plugin);
  else formats.register(format);
}

export function pluginOfFormat(format: SceneFormat): PluginInfo | null {
  return pluginsByFormat.get(format) ?? null;
}

export function listSceneFormats(ability: 'read' | 'write'): SceneFormat[] {
  return [...formats].filter((format) => format[ability] !== undefined);
}

export function sceneExtensions(ability: 'read' | 'write'): string[] {
  return listSceneFormats(ability).flatMap((format) => format.extensions);
}
