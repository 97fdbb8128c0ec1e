import { ask } from '../state/bridge';
import { notices } from '../state/notices.svelte';

export function exportCsv(title: string, text: string): void {
  ask('exportCsv', { suggestedName: title.slice(0, 100), text }).then(
    (name) => name && notices.tell(`Saved ${name}`),
    notices.report,
  );
}
