// The Syzygy files in some folders. Each is verified when first needed, and left out if damaged.
import { basename, extname } from 'node:path';
import { PageCache, PagedFile } from '../paged-file';
import { Damage, problemOf } from '../steady-file';
import { Stored, type ProberHost } from '../prober';
import { CHECKSUM_BYTES, verifyChecksum } from './checksum';
import { materialKey, mirrorKey, parseMaterial, type Placement } from './material';
import { ALIGNMENT, SyzygyTable, type Kind, type StoredDistance } from './table';

/** Reading a larger file to its end would hold up the first answer for too long. */
const LARGEST_VERIFIED_BYTES = 64 * 2 ** 20;

const KINDS: Record<string, Kind | undefined> = { '.rtbw': 'results', '.rtbz': 'distances' };

interface Source {
  readonly file: PagedFile;
  readonly kind: Kind;
  readonly material: readonly number[];
  opening?: Generator<void, SyzygyTable>;
  table?: SyzygyTable;
}

function* openTable(
  { file, kind, material }: Source,
  verifies: boolean,
): Generator<void, SyzygyTable> {
  const table = new SyzygyTable(file, kind, material);
  if (verifies) yield* verifyChecksum(file);
  return table;
}

export class SyzygyFiles {
  /** The most pieces in any table of results. */
  pieces = 0;
  private readonly cache = new PageCache();
  /** By material key, with either choice of colours. A copy in a later folder is a spare. */
  private readonly sources: Record<Kind, Map<number, Source[]>> = {
    results: new Map(),
    distances: new Map(),
  };

  constructor(
    paths: readonly string[],
    private readonly host: ProberHost,
  ) {
    for (const path of paths) {
      const kind = KINDS[extname(path)];
      const material = parseMaterial(basename(path, extname(path)));
      if (kind && material) this.add(path, kind, material);
    }
  }

  get isEmpty(): boolean {
    return this.sources.results.size + this.sources.distances.size === 0;
  }

  result(placement: Placement): Stored {
    const sources = this.sources.results.get(placement.key);
    while (sources?.length) {
      try {
        return this.tableOf(sources[0])?.result(placement) ?? Stored.Unknown;
      } catch (error) {
        this.leaveOut(sources, error);
      }
    }
    return Stored.Unknown;
  }

  /** Absent if there is no table, and `other side` if it holds only the other side's turn. */
  distance(placement: Placement, result: Stored): StoredDistance | 'other side' | undefined {
    const sources = this.sources.distances.get(placement.key);
    while (sources?.length) {
      try {
        const table = this.tableOf(sources[0]);
        return table && (table.distance(placement, result) ?? 'other side');
      } catch (error) {
        this.leaveOut(sources, error);
      }
    }
    return undefined;
  }

  /** Verifies every file whatever its size, and yields the path of each that it starts on. */
  *verify(): Generator<string> {
    const { results, distances } = this.sources;
    for (const sources of new Set([...results.values(), ...distances.values()])) {
      for (const source of [...sources]) {
        yield source.file.path;
        try {
          for (const steps = openTable(source, true); !steps.next().done;);
        } catch (error) {
          this.leaveOut(sources, error, sources.indexOf(source));
        }
      }
    }
  }

  release(): void {
    this.cache.closeFiles();
  }

  private add(path: string, kind: Kind, material: readonly number[]): void {
    try {
      const file = new PagedFile(path, this.cache);
      if (file.size % ALIGNMENT !== CHECKSUM_BYTES)
        throw new Damage('it is cut off, or has bytes added');
      const key = materialKey(material);
      const sources = this.sources[kind].get(key) ?? [];
      sources.push({ file, kind, material });
      this.sources[kind].set(key, sources).set(mirrorKey(key), sources);
      if (kind === 'results') this.pieces = Math.max(this.pieces, material.length);
    } catch (error) {
      this.report(path, error);
    }
  }

  /** Absent while the file's verification has to wait. */
  private tableOf(source: Source): SyzygyTable | undefined {
    while (!source.table) {
      source.opening ??= openTable(source, source.file.size <= LARGEST_VERIFIED_BYTES);
      const step = source.opening.next();
      if (step.done) source.table = step.value;
      else if (!this.host.mayWait()) break;
    }
    return source.table;
  }

  private leaveOut(sources: Source[], error: unknown, index = 0): void {
    this.report(sources.splice(index, 1)[0].file.path, error);
  }

  private report(path: string, error: unknown): void {
    this.host.report(problemOf(path, error));
  }
}
