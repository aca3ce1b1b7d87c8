import { SourceMap, type SourceMapPayload } from 'node:module';
import path from 'node:path';
import type { PluginInfo } from '../currentPlugin';

export interface SourceFrame {
  /** Null in a script. */
  readonly plugin: PluginInfo | null;
  /** Such as `fence/index.ts:12:5`. */
  readonly place: string;
  readonly functionName: string | undefined;
}

interface MappedCode {
  readonly plugin: PluginInfo | null;
  readonly folder: string;
  readonly map: SourceMap;
}

/** The SDK's modules go by this prefix in compiled code. */
export const SDK_NAMESPACE = 'plinth-sdk';
const FRAME = /^\s+at (?:async )?(?:(.*) \()?(plinth-code-\d+):(\d+):(\d+)\)?$/gm;
/** Enough for a plugin's frames to survive below those of the SDK. */
const STACK_DEPTH = 50;
const MOST_CAUSES = 8;

// Replaced versions stay, because their callbacks may still run and fail.
const codeByName = new Map<string, MappedCode>();

/** Gives the file name under which the code must run for its frames to be traced. */
export function mapCode(plugin: PluginInfo | null, folder: string, sourceMap: string): string {
  Error.stackTraceLimit = Math.max(Error.stackTraceLimit, STACK_DEPTH);
  const name = `plinth-code-${codeByName.size}`;
  const map = new SourceMap(JSON.parse(sourceMap) as SourceMapPayload);
  codeByName.set(name, { plugin, folder, map });
  return name;
}

/** The frames of plugins and scripts, innermost first, from the deepest cause that has any. */
export function sourceFrames(thrown: unknown): SourceFrame[] {
  let frames: SourceFrame[] = [];
  let error = thrown;
  for (let depth = 0; depth < MOST_CAUSES && error instanceof Error; depth++) {
    const own = [...(error.stack ?? '').matchAll(FRAME)].flatMap(toSource);
    if (own.length > 0) frames = own;
    error = error.cause;
  }
  return frames;
}

/** The text, followed by the line that threw if that is known. */
export function withPlace(text: string, error: unknown): string {
  const [frame] = sourceFrames(error);
  return frame && !text.includes(frame.place) ? `${text} (${frame.place})` : text;
}

/** A file of the code in `folder`, named from that folder on, so that index.ts says whose it is. */
export function placeOf(folder: string, file: string, line: number, column: number): string {
  const shown = path.relative(path.dirname(folder), path.resolve(folder, file));
  return `${shown.replaceAll(path.sep, '/')}:${line}:${column}`;
}

function toSource([, functionName, name = '', line, column]: RegExpExecArray): SourceFrame[] {
  const code = codeByName.get(name);
  const entry = code?.map.findEntry(Number(line) - 1, Number(column) - 1);
  if (!code || !entry || !('originalSource' in entry)) return [];
  // Lines that the compiler added map to whatever came before them.
  if (entry.generatedLine !== Number(line) - 1) return [];
  if (entry.originalSource.startsWith(SDK_NAMESPACE)) return [];
  const file = decodeURIComponent(entry.originalSource.replace(/%(?![\dA-F]{2})/g, '%25'));
  const place = placeOf(code.folder, file, entry.originalLine + 1, entry.originalColumn + 1);
  return [{ plugin: code.plugin, place, functionName }];
}
