// Importing this lets `renderDocument` work where there is no editor.
import { engines } from '../render/renderDocument';
import { RenderEngine } from '../render/RenderEngine';
import { HeadlessWindow } from './browser/HeadlessWindow';

// A window for each picture: one that stayed open would keep the script from ending.
engines.hidden = {
  render: (doc, values, options) => {
    const window = new HeadlessWindow();
    return new RenderEngine(window).render(doc, values, options).finally(() => window.close());
  },
};
