// One variant's table files. Blocks are read on demand, so tables may be larger than memory.
import { basename } from 'node:path';
import type { Variant } from '../../../games/draughts/variants';
import type { ProberHost } from '../prober';
import { OpenFiles, problemOf } from '../steady-file';
import type { Layout } from './layout';
import { BLOCK_BYTES, blocksIn, fileNameOf, TableFile } from './table-file';

/** 32 MB, of which only the pages in use cost anything. */
const CACHED_BLOCKS = 4096;
/** Up to this size a file is verified whole when first needed, and otherwise block by block. */
const LARGEST_VERIFIED_BYTES = 2 ** 20;
const NOT_CACHED = -1;

export const NO_VALUE = -1;

interface Source {
  readonly path: string;
  file?: TableFile;
  /** By block: its place in the cache. */
  places?: Int16Array;
}

export class TableFiles {
  /** The most pieces in any table. */
  readonly pieces: number = 0;
  /** By a layout's code: the copies in each folder, less the damaged ones. */
  private readonly sources = new Map<number, Source[]>();
  private readonly openFiles = new OpenFiles();
  private cache?: Uint8Array;
  /**
   * For each place in the cache, the block that it holds. The block that was read longest ago makes
   * room.
   */
  private readonly holders: { places: Int16Array; block: number }[] = [];
  private nextPlace = 0;

  constructor(
    private readonly variant: Variant,
    private readonly layouts: readonly Layout[],
    paths: readonly string[],
    private readonly host: ProberHost,
  ) {
    const byName = new Map(layouts.map((layout) => [fileNameOf(variant, layout), layout]));
    for (const path of paths) {
      const layout = byName.get(basename(path));
      if (!layout) continue;
      this.sources.set(layout.code, [...(this.sources.get(layout.code) ?? []), { path }]);
      this.pieces = Math.max(this.pieces, layout.pieces);
    }
  }

  /** `NO_VALUE` if there is no sound file. */
  valueAt(layout: Layout, index: number): number {
    const sources = this.sources.get(layout.code);
    const block = Math.floor(index / BLOCK_BYTES);
    while (sources?.length) {
      try {
        let place = sources[0].places?.[block] ?? NOT_CACHED;
        if (place === NOT_CACHED) place = this.fetch(sources[0], layout, block);
        return (this.cache as Uint8Array)[(place - block) * BLOCK_BYTES + index];
      } catch (error) {
        this.leaveOut(sources, sources[0], error);
      }
    }
    return NO_VALUE;
  }

  /** Verifies every file, and yields the path of each that it starts on. */
  *verify(): Generator<string> {
    for (const layout of this.layouts) {
      const sources = this.sources.get(layout.code) ?? [];
      for (const source of [...sources]) {
        yield source.path;
        try {
          new TableFile(source.path, this.variant, layout, this.openFiles).verify();
        } catch (error) {
          this.leaveOut(sources, source, error);
        }
      }
    }
  }

  release(): void {
    this.openFiles.closeFiles();
  }

  /** Returns the block's place in the cache. */
  private fetch(source: Source, layout: Layout, block: number): number {
    if (!source.file) {
      source.file = new TableFile(source.path, this.variant, layout, this.openFiles);
      if (source.file.bytes <= LARGEST_VERIFIED_BYTES) source.file.verify();
    }
    const values = source.file.readBlock(block);
    const places = (source.places ??= new Int16Array(blocksIn(layout)).fill(NOT_CACHED));
    const place = this.nextPlace++ % CACHED_BLOCKS;
    const holder = this.holders.at(place);
    if (holder) holder.places[holder.block] = NOT_CACHED;
    this.holders[place] = { places, block };
    (this.cache ??= new Uint8Array(CACHED_BLOCKS * BLOCK_BYTES)).set(values, place * BLOCK_BYTES);
    return (places[block] = place);
  }

  private leaveOut(sources: Source[], source: Source, error: unknown): void {
    sources.splice(sources.indexOf(source), 1);
    this.host.report(problemOf(source.path, error));
  }
}
