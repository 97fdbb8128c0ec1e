import { SERVICES } from '../../src-engine/online/services';
import type { GameAddress } from '../../src-engine/online/addresses';
import { ask } from '../state/bridge';
import type { GameTab } from '../state/game-tab.svelte';
import { notices } from '../state/notices.svelte';
import { endOfLine } from '../../src-engine/records/navigate';
import { downloads } from './downloads.svelte';

/** Absent if the user cancelled. */
export async function textAt(
  text: string,
  { service, kind }: GameAddress,
): Promise<string | undefined> {
  if (downloads.running) throw new Error('a download is under way; paste again when it is done');
  notices.offer(`Fetching the ${kind} from ${SERVICES[service].name}…`, 'Cancel', () =>
    downloads.cancel(),
  );
  return ask('fetchAddress', text).finally(() => notices.withdrawOffer());
}

/** Shows the side and the move that the browser showed. */
export function showAsAddressed(tab: GameTab, { isFlipped, ply }: GameAddress): void {
  const open = tab.current;
  if (isFlipped) tab.flipped = true;
  if (open && ply) open.goTo(endOfLine(open.record.root, []).slice(0, ply));
}
