import { app, dialog } from 'electron';
import { messageOf } from '../../../shared/PlinthError';
import { runElectronShell } from './runElectronShell';

// Not awaited: Electron becomes ready only after this module has been evaluated.
runElectronShell(process.argv).catch((error: unknown) => {
  dialog.showErrorBox('Plinth could not start', messageOf(error));
  app.exit(1);
});
