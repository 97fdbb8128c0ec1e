import { unpackError } from '../../src-engine/engines/rpc';
import type { Answer, Bridge, Events, Payload, RequestName } from '../../src-main/contract/api';

declare global {
  var kibitzer: Bridge;
}

type Listener = (payload: never) => void;

const listeners = new Map<keyof Events, Set<Listener>>();

/** Asks the main process. Svelte's proxies cannot be sent, so payloads must be plain values. */
export async function ask<N extends RequestName>(
  name: N,
  ...[payload]: Payload<N> extends undefined ? [] : [Payload<N>]
): Promise<Answer<N>> {
  const reply = await kibitzer.request(name, payload as Payload<N>);
  if ('error' in reply) throw unpackError(reply.error);
  return reply.value;
}

/** Returns a function that stops listening. */
export function on<N extends keyof Events>(
  name: N,
  listener: (payload: Events[N]) => void,
): () => void {
  if (listeners.size === 0) {
    kibitzer.listen((heard, payload) =>
      listeners.get(heard)?.forEach((each) => each(payload as never)),
    );
  }
  const named = listeners.get(name) ?? new Set();
  listeners.set(name, named.add(listener));
  return () => void named.delete(listener);
}
