import { contextBridge, ipcRenderer } from 'electron';
import { pathOfFile } from './compatibility';
import {
  DROP_CHANNEL,
  EVENT_CHANNEL,
  REQUEST_CHANNEL,
  type Bridge,
  type Events,
} from './contract/api';

const bridge: Bridge = {
  request: (name, payload) => ipcRenderer.invoke(REQUEST_CHANNEL, name, payload),
  listen(listener) {
    ipcRenderer.on(EVENT_CHANNEL, (_event, name: keyof Events, payload: Events[keyof Events]) =>
      listener(name, payload),
    );
  },
  openDropped(file) {
    const path = pathOfFile(file);
    if (path) ipcRenderer.send(DROP_CHANNEL, path);
  },
};

contextBridge.exposeInMainWorld('kibitzer', bridge);
