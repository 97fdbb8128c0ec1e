import type { SavedEngine } from '../../src-engine/engines/saved';
import { suitsFamily } from '../../src-engine/engines/spec';
import type { Game } from '../../src-engine/games/game';
import { ask } from './bridge';
import { environment } from './environment.svelte';

const FOUND = 'found ';

/** The user's engines that suit a game, and those found on the machine, which have no id of their own yet. */
export function enginesFor({ family }: Game): SavedEngine[] {
  const { saved, found } = environment.engines;
  return [...saved, ...found.map((engine) => ({ ...engine, id: FOUND + engine.command }))].filter(
    (engine) => suitsFamily(engine, family),
  );
}

/** The id to run a chosen engine by. One that was only found is first added to the user's list. */
export async function adopt(id: string): Promise<string> {
  return id.startsWith(FOUND) ? ask('addFoundEngine', id.slice(FOUND.length)) : id;
}
