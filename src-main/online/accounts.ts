// The remembered accounts, the contact address and the tokens.
import { join } from 'node:path';
import { z } from 'zod';
import { SERVICE_IDS, SERVICES, type ServiceId } from '../../src-engine/online/services';
import { JsonStore, type StoreFormat } from '../../src-engine/storage/json-store';
import type { Keychain } from '../compatibility';
import type { Account, Accounts, TokenPlace } from '../contract/online';

const service = z.enum(SERVICE_IDS);
const schema = z.object({
  accounts: z.array(
    z.object({ service, user: z.string(), path: z.string(), updatedAt: z.number().optional() }),
  ),
  contact: z.string(),
  /** Encrypted, in Base64, and only for the server that each was given for. */
  tokens: z.array(z.object({ service, server: z.string(), secret: z.string() })),
});
type Stored = z.infer<typeof schema>;

const FORMAT: StoreFormat<Stored> = {
  version: 1,
  schema,
  empty: { accounts: [], contact: '', tokens: [] },
};

type Name = Pick<Account, 'service' | 'user'>;

const isSame = (a: Name, b: Name): boolean =>
  a.service === b.service && a.user.toLowerCase() === b.user.toLowerCase();

export class AccountStore {
  private readonly store: JsonStore<Stored>;
  private readonly unstored = new Map<ServiceId, string>();

  /** `server` takes the place of every service's own. */
  constructor(
    home: string,
    private readonly openKeychain: () => Promise<Keychain | undefined>,
    private readonly server?: string,
  ) {
    this.store = new JsonStore(join(home, 'accounts.json'), FORMAT);
  }

  get warning(): string | undefined {
    return this.store.warning;
  }

  get listed(): Accounts {
    const { accounts, contact } = this.store.value;
    const tokens = Object.fromEntries(SERVICE_IDS.map((id) => [id, this.placeOfToken(id)]));
    return { accounts, contact, tokens };
  }

  find(name: Name): Account | undefined {
    return this.store.value.accounts.find((account) => isSame(account, name));
  }

  remember(account: Account): void {
    const { accounts } = this.store.value;
    const known = this.find(account);
    this.change({
      accounts: known
        ? accounts.map((each) => (each === known ? account : each))
        : [...accounts, account],
    });
  }

  forget(name: Name): void {
    this.change({ accounts: this.store.value.accounts.filter((each) => !isSame(each, name)) });
  }

  setContact(contact: string): void {
    if (contact !== this.store.value.contact) this.change({ contact });
  }

  async setToken(id: ServiceId, token: string): Promise<void> {
    const secret = (await (await this.openKeychain())?.encrypt(token))?.toString('base64');
    this.forgetToken(id);
    if (secret === undefined) return void this.unstored.set(id, token);
    const entry = { service: id, server: this.serverOf(id), secret };
    this.change({ tokens: [...this.store.value.tokens, entry] });
  }

  forgetToken(id: ServiceId): void {
    this.unstored.delete(id);
    const entry = this.storedToken(id);
    if (entry) this.change({ tokens: this.store.value.tokens.filter((each) => each !== entry) });
  }

  async token(id: ServiceId): Promise<string | undefined> {
    const entry = this.storedToken(id);
    if (!entry) return this.unstored.get(id);
    try {
      const keychain = await this.openKeychain();
      if (keychain) return await keychain.decrypt(Buffer.from(entry.secret, 'base64'));
    } catch {
      // A locked keychain, or a token from another machine, counts as no token.
    }
    throw new Error(
      `the token for ${SERVICES[id].name} cannot be taken from the keychain; unlock that, or remove the token`,
    );
  }

  private placeOfToken(id: ServiceId): TokenPlace | undefined {
    if (this.storedToken(id)) return 'stored';
    if (this.unstored.has(id)) return 'session';
    return process.env[SERVICES[id].tokenVariable ?? ''] ? 'environment' : undefined;
  }

  private serverOf(id: ServiceId): string {
    return this.server ?? SERVICES[id].origin;
  }

  private storedToken(id: ServiceId): Stored['tokens'][number] | undefined {
    const server = this.serverOf(id);
    return this.store.value.tokens.find((each) => each.service === id && each.server === server);
  }

  private change(part: Partial<Stored>): void {
    this.store.set({ ...this.store.value, ...part });
  }
}
