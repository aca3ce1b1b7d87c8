import fs from 'node:fs';
import path from 'node:path';
import { SENTINEL } from '@electron/fuses/dist/constants.js';
import { NtExecutable, NtExecutableResource, Resource } from 'resedit';

/** Version 1 of the wire, with eight fuses as Electron sets them. */
const FUSES = Buffer.from(`${SENTINEL}\x01\x0810110001`);
const PLIST = '<?xml version="1.0" encoding="UTF-8"?>\n<plist version="1.0"><dict></dict></plist>';
const ENGLISH = { lang: 1033, codepage: 1200 };

/** The few files of an Electron download that electron-builder renames or edits. None of them can run. */
export function writeStandInRuntime(system: 'linux' | 'win' | 'mac', folder: string): void {
  const files = {
    linux: () => ({ electron: FUSES }),
    win: () => ({ 'electron.exe': emptyProgram() }),
    mac: () => ({
      'Electron.app/Contents/Info.plist': PLIST,
      'Electron.app/Contents/MacOS/Electron': '',
      'Electron.app/Contents/Frameworks/Electron Helper.app/Contents/Info.plist': PLIST,
      'Electron.app/Contents/Frameworks/Electron Helper.app/Contents/MacOS/Electron Helper': '',
      'Electron.app/Contents/Frameworks/Electron Framework.framework/Electron Framework': FUSES,
    }),
  }[system]();
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content, { mode: 0o755 });
  }
}

function emptyProgram(): Buffer {
  const program = NtExecutable.createEmpty(false, false);
  const resources = NtExecutableResource.from(program);
  const version = Resource.VersionInfo.createEmpty();
  version.setStringValues(ENGLISH, { ProductName: 'Stand-in' });
  version.outputToResourceEntries(resources.entries);
  resources.entries.push({ type: 'FUSES', id: 1, bin: Uint8Array.from(FUSES).buffer, ...ENGLISH });
  resources.outputResource(program);
  return Buffer.from(program.generate());
}
