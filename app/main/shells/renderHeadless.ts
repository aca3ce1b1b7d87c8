// Importing this lets `renderDocument` work where there is no editor.
import { setHiddenWindows } from '../render/renderDocument';
import { HeadlessWindow } from './browser/HeadlessWindow';

setHiddenWindows(() => new HeadlessWindow());
