import type { BrowserWindow } from 'electron';
import { basename } from 'node:path';
import type { SavedEngine } from '../../src-engine/engines/saved';
import { findGame } from '../../src-engine/games/registry';
import { unwrap } from '../../src-engine/games/result';
import { audition } from '../../src-engine/matches/board-engines';
import { builtinOpenings, readOpenings } from '../../src-engine/matches/openings';
import { toldApart } from '../../src-engine/matches/plan';
import { knownTag } from '../../src-engine/records/tags';
import { GameFile } from '../../src-engine/storage/game-file';
import type { Emit, Handlers, Payload } from '../contract/api';
import type { MatchListing } from '../contract/match';
import { launchEngine } from '../engines/launch';
import { Chooser } from '../files/chooser';
import { listingOf, listMatches, loadMatch, storeMatch } from './store';
import { WatchedMatch } from './watched-match';

type MatchRequest =
  | 'listMatches'
  | 'chooseOpenings'
  | 'createMatch'
  | 'setMatchPaused'
  | 'readMatchGame'
  | 'openMatchFile'
  | 'closeMatch';

/** The window's matches. Each is kept in the settings folder, so that it can be resumed after anything. */
export class MatchService {
  private readonly watched = new Map<string, Promise<WatchedMatch>>();
  private readonly chooser: Chooser;
  private openingsPath?: string;

  constructor(
    window: BrowserWindow,
    private readonly specOf: (id: string) => SavedEngine,
    private readonly openFile: (path: string) => void,
    private readonly emit: Emit,
  ) {
    this.chooser = new Chooser(window, 'Choose openings');
  }

  readonly handlers: Handlers<MatchRequest> = {
    listMatches,
    chooseOpenings: async () => {
      this.openingsPath = await this.chooser.choose();
      return this.openingsPath && basename(this.openingsPath);
    },
    createMatch: (request) => this.create(request),
    setMatchPaused: async ({ id, isPaused }) => {
      if ((await this.watch(id)).hasFailed) await this.close(id);
      (await this.watch(id)).setPaused(isPaused);
    },
    readMatchGame: ({ id, round }) => this.readGame(id, round),
    openMatchFile: async (id) => this.openFile((await this.watch(id)).path),
    closeMatch: (id) => this.close(id),
  };

  async closeAll(): Promise<void> {
    await Promise.all([...this.watched.keys()].map((id) => this.close(id)));
  }

  private async close(id: string): Promise<void> {
    const watched = this.watched.get(id);
    this.watched.delete(id);
    await (await watched?.catch(() => undefined))?.close();
  }

  private watch(id: string): Promise<WatchedMatch> {
    const open = async (): Promise<WatchedMatch> => {
      const watched = new WatchedMatch(id, loadMatch(id), (news) => this.emit('matchNews', news));
      await watched.match.recover();
      return watched;
    };
    const watched = this.watched.get(id) ?? open();
    this.watched.set(id, watched);
    return watched;
  }

  private async create({
    rules,
    engines,
    concurrency,
    usesOpeningsFile,
    openingPlies,
  }: Payload<'createMatch'>): Promise<MatchListing> {
    const game = unwrap(findGame(rules.game));
    const openings = await (usesOpeningsFile && this.openingsPath
      ? readOpenings(this.openingsPath, game, openingPlies)
      : builtinOpenings(game));
    const entrants = toldApart(
      engines.map(({ id, ...budget }) => ({ ...this.specOf(id), ...budget })),
    );
    for (const entrant of entrants) await audition(launchEngine, entrant, game);
    const plan = { ...rules, entrants, openings };
    return listingOf(storeMatch({ plan, concurrency }), plan);
  }

  private async readGame(id: string, round: string): Promise<string> {
    const file = await GameFile.open((await this.watch(id)).path);
    await file.buildIndex();
    for (let index = file.index.count - 1; index >= 0; index--) {
      const { text } = await file.readGame(index);
      if (knownTag(file.format.readTags(text), 'Round') === round) return text;
    }
    throw new Error(`game ${round} is no longer in the match's file`);
  }
}
