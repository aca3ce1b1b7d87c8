import { mkdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { PlinthError, withContext } from '../../../../shared/PlinthError';
import { saveImage } from '../../../bitmap/write/saveImage';
import { fileError } from '../../../files/disk/fileError';
import { diskFile } from '../../../files/FileSource';
import { AnimationFraming } from '../../../render/AnimationFraming';
import { RenderEngine } from '../../../render/RenderEngine';
import { readSettings, settingsForFile } from '../../../render/renderSettings';
import { HeadlessWindow } from '../../browser/HeadlessWindow';
import { goTo } from '../goTo';
import type { Output } from '../Output';
import { loadScene } from '../sceneFiles';
import { type JobOptions, listJobs } from './renderJobs';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export interface RenderCallOptions extends JobOptions {
  readonly size?: { readonly width: number; readonly height: number };
  readonly skipExisting?: boolean;
}

/** Prints each file once it is written. */
export async function render(
  scene: string,
  { size, skipExisting, ...options }: RenderCallOptions,
  output: Output,
  pluginFault: AbortSignal,
): Promise<void> {
  const { doc, warnings } = await loadScene(diskFile(scene));
  const jobs = listJobs(doc, options);
  output.warn(warnings);
  const told = new Set(warnings);
  const warn = (text: string): void => {
    if (![...told].some((earlier) => earlier.endsWith(text))) output.warn([text]);
    told.add(text);
  };

  const framing = new AnimationFraming(doc);
  const controller = new AbortController();
  const signal = AbortSignal.any([controller.signal, pluginFault]);
  const stop = (): void => controller.abort(new PlinthError('cancelled', 'The render was stopped'));
  const window = new HeadlessWindow();
  const engine = new RenderEngine(window);
  // A sample may take long, and need not be waited for.
  signal.addEventListener('abort', () => void window.close());
  for (const name of STOP_SIGNALS) process.on(name, stop);
  try {
    for (const { take, frame, file } of jobs) {
      signal.throwIfAborted();
      if (skipExisting && (await isWritten(file))) {
        output.report(`Skipped ${file}, which exists`);
        continue;
      }
      doc.setCurrentTake(take);
      goTo(doc, { frame });
      const settings = settingsForFile(readSettings(doc, size), file);
      const standpoint = framing.standpointFor(settings.width / settings.height);
      await makeFolderFor(file);
      const bitmap = await engine.render(doc, settings, { signal, warn, standpoint });
      output.warn(await saveImage(bitmap, file, { signal }));
      output.lines([file]);
    }
  } finally {
    await window.close();
    for (const name of STOP_SIGNALS) process.off(name, stop);
  }
}

async function isWritten(file: string): Promise<boolean> {
  const stats = await stat(file).catch(() => null);
  return stats !== null && stats.isFile() && stats.size > 0;
}

async function makeFolderFor(file: string): Promise<void> {
  await mkdir(path.dirname(file), { recursive: true }).catch((error: unknown) => {
    throw withContext(`Cannot write ${file}`, fileError(error));
  });
}
