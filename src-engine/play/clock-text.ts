const TENTHS_BELOW_MS = 10_000;

export function clockText(ms: number): string {
  const seconds = Math.floor(Math.max(0, ms) / 1000);
  const pad = (value: number): string => String(value % 60).padStart(2, '0');
  const minutes = Math.floor(seconds / 60);
  if (minutes >= 60) return `${Math.floor(minutes / 60)}:${pad(minutes)}:${pad(seconds)}`;
  const tenths = ms < TENTHS_BELOW_MS ? `.${Math.floor(Math.max(0, ms) / 100) % 10}` : '';
  return `${minutes}:${pad(seconds)}${tenths}`;
}
