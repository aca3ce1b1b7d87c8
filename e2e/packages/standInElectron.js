// Takes the place of the `electron` module under Node. Its window prints its title and its page.
import { EventEmitter } from 'node:events';

const ignore = () => undefined;
const emitterWith = (members) => Object.assign(new EventEmitter(), members);
let respond;

// A packaged app gets no script among its arguments, and runs until it is told to end.
process.argv.splice(1, 1);
setInterval(ignore, 1000);

export const app = emitterWith({
  isPackaged: true,
  commandLine: { appendSwitch: ignore },
  setName: ignore,
  setPath: ignore,
  requestSingleInstanceLock: () => true,
  whenReady: async () => undefined,
  exit: (code) => process.exit(code),
});
export const protocol = {
  registerSchemesAsPrivileged: ignore,
  handle: (_scheme, handler) => (respond = handler),
};
export const session = {
  defaultSession: { setPermissionRequestHandler: ignore, setPermissionCheckHandler: ignore },
};
export const Menu = { setApplicationMenu: ignore };
export const dialog = { showErrorBox: console.error };

export class BrowserWindow extends EventEmitter {
  webContents = emitterWith({ ipc: new EventEmitter(), setWindowOpenHandler: ignore });
  isDestroyed = () => false;
  setTitle = console.log;
  loadURL = async (url) => console.log(await (await respond(new Request(url))).text());
}
