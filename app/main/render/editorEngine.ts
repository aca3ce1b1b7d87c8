import { PlinthError } from '../../shared/PlinthError';
import type { FileServer } from '../editor/FileServer';
import type { UserPrompts } from '../gui/UserPrompts';
import { RenderEngine } from './RenderEngine';

/** Renders in the editor's window that was used last. */
export function editorEngine(files: FileServer, prompts: UserPrompts): RenderEngine {
  return new RenderEngine({
    files,
    connect: () =>
      prompts.window
        ? Promise.resolve(prompts.window)
        : Promise.reject(new PlinthError('illegal-state', 'The editor has no window to render in')),
  });
}
