import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { Inbox } from '../../../shared/protocol/Inbox';
import type { PreloadBridge } from '../../../shared/protocol/shellPorts';
import { CONNECT, PACKET } from './channels';

const inbox = new Inbox();
const bridge: PreloadBridge<File> = {
  listen: inbox.listen,
  // Copied, never transferred: a transferred buffer loses the whole message (electron#34905).
  send: (packet) => ipcRenderer.send(PACKET, packet),
  pathOfFile: (file) => webUtils.getPathForFile(file),
};

contextBridge.exposeInMainWorld('plinthBridge', bridge);
ipcRenderer.on(PACKET, (_event, packet: Uint8Array) => inbox.deliver(packet));
ipcRenderer.send(CONNECT);
