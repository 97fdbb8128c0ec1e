// The few places where Electron 25 and the current one differ.
import * as electron from 'electron';

/** For the preload. The path is empty for a file that a script made up. */
export function pathOfFile(file: File): string {
  const webUtils = electron.webUtils as typeof electron.webUtils | undefined;
  if (webUtils) return webUtils.getPathForFile(file);
  // The getter itself refuses anything but a real file, whatever fields a look-alike has.
  return String(Reflect.get(File.prototype, 'path', file));
}

/** The clipboard answers at once on 25, and with a promise later. */
export async function writeClipboard(text: string): Promise<void> {
  await Promise.resolve(electron.clipboard.writeText(text));
}

/** In a checkout the launcher gives this warning, but a packed app has none. */
export function runtimeWarning(): string | undefined {
  const { electron: version } = process.versions;
  return electron.app.isPackaged && version.startsWith('25.')
    ? `This is a build for testing. It runs on Electron ${version}, an old third-party build without current security fixes.`
    : undefined;
}

/** Encrypts with the system's keychain. The calls that 25 has are deprecated in 45. */
export interface Keychain {
  encrypt(text: string): Promise<Buffer> | Buffer;
  decrypt(bytes: Buffer): Promise<string> | string;
}

interface OldSafeStorage {
  isEncryptionAvailable(): boolean;
  encryptString(text: string): Buffer;
  decryptString(bytes: Buffer): string;
}

/** Absent where there is no keychain: Linux would then use a password that everyone knows. */
export async function openKeychain(): Promise<Keychain | undefined> {
  const { safeStorage } = electron;
  const offered: Partial<typeof safeStorage> = safeStorage;
  if (process.platform === 'linux' && offered.getSelectedStorageBackend?.() === 'basic_text')
    return undefined;
  if (offered.isAsyncEncryptionAvailable) {
    if (!(await safeStorage.isAsyncEncryptionAvailable())) return undefined;
    return {
      encrypt: (text) => safeStorage.encryptStringAsync(text),
      decrypt: async (bytes) => (await safeStorage.decryptStringAsync(bytes)).result,
    };
  }
  const old: OldSafeStorage = safeStorage;
  if (!old.isEncryptionAvailable()) return undefined;
  return {
    encrypt: (text) => old.encryptString(text),
    decrypt: (bytes) => old.decryptString(bytes),
  };
}
