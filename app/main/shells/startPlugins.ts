import type { Editor } from '../editor/Editor';
import { catchStrayFaults } from '../plugins/loading/catchStrayFaults';
import { reportPluginFault } from '../plugins/pluginLog';

/** A fault that cannot be traced to a plugin may still be one's, and is no reason to lose the scene. */
export async function startPlugins(editor: Editor): Promise<void> {
  catchStrayFaults((error) => {
    console.error(error);
    reportPluginFault(null, 'Background work', error);
  });
  await editor.plugins.start();
}
