import { messageOf } from '../../src-engine/games/result';

const BRIEF_MS = 2500;

export interface Notice {
  readonly text: string;
  readonly isProblem: boolean;
}

/** A message's clause as a sentence of its own. */
export function sentence(clause: string): string {
  const text = /^[a-z]/.test(clause) ? clause[0].toUpperCase() + clause.slice(1) : clause;
  return /[.!?…]$/.test(text) ? text : `${text}.`;
}

/** Messages that belong to no one place. Problems stay until they are dismissed. */
class Notices {
  all: readonly Notice[] = $state.raw([]);

  tell(text: string): void {
    const notice = this.add({ text, isProblem: false });
    setTimeout(() => this.dismiss(notice), BRIEF_MS);
  }

  readonly report = (problem: unknown): void => {
    this.add({ text: sentence(messageOf(problem)), isProblem: true });
  };

  dismiss(notice: Notice): void {
    this.all = this.all.filter((other) => other !== notice);
  }

  private add(notice: Notice): Notice {
    this.all = [...this.all.filter(({ text }) => text !== notice.text).slice(-3), notice];
    return notice;
  }
}

export const notices = new Notices();
