import { ipcMain, type IpcMainEvent, type IpcMainInvokeEvent, type WebContents } from 'electron';
import { packError } from '../src-engine/engines/rpc';
import { describeMismatch } from '../src-engine/storage/json-store';
import {
  DROP_CHANNEL,
  REQUEST_CHANNEL,
  type Handlers,
  type Reply,
  type RequestName,
} from './contract/api';
import { droppedPathSchema, REQUESTS } from './contract/requests';
import { isOwnUrl } from './page';

async function answer(handlers: Handlers, name: unknown, payload: unknown): Promise<unknown> {
  if (typeof name !== 'string' || !Object.hasOwn(REQUESTS, name))
    throw new Error('unknown request');
  const parsed = REQUESTS[name as RequestName].safeParse(payload);
  if (!parsed.success)
    throw new Error(`invalid ${name} request (${describeMismatch(parsed.error)})`);
  return await (handlers[name as RequestName] as (payload: unknown) => unknown)(parsed.data);
}

/** Answers our own page's requests, once their shape has been checked, and nobody else's. */
export function serveRequests(
  page: WebContents,
  handlers: Handlers,
  onDrop: (path: string) => void,
): void {
  const isTrusted = ({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean =>
    sender === page && senderFrame?.parent === null && isOwnUrl(senderFrame.url);

  ipcMain.handle(
    REQUEST_CHANNEL,
    async (event, name: unknown, payload: unknown): Promise<Reply<unknown>> => {
      try {
        if (!isTrusted(event)) throw new Error('the request came from another page');
        return { value: await answer(handlers, name, payload) };
      } catch (error) {
        return { error: packError(error) };
      }
    },
  );
  ipcMain.on(DROP_CHANNEL, (event, payload: unknown) => {
    const path = droppedPathSchema.safeParse(payload);
    if (isTrusted(event) && path.success) onDrop(path.data);
  });
}
