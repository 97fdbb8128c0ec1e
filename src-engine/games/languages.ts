/**
 * Piece letters in the players' own languages. Files are always written with the English ones.
 *
 *     inLanguage(chess, 'de').makeMove(chess.start(), 'g1f3'); // Sf3
 */
import { quote } from '../common/result';
import type { Game, ParsedMove, Position } from './game';

export interface Language {
  /** An ISO 639-1 code. */
  readonly id: string;
  /** Languages that have the same letters share an entry. */
  readonly name: string;
  /** For the king, queen, rook, bishop and knight. */
  readonly letters: readonly string[];
  /** The codes of the other languages of this entry. */
  readonly aliases: readonly string[];
}

const ENGLISH = 'KQRBN';

function language(codes: string, name: string, letters: string): Language {
  const [id, ...aliases] = codes.split(' ');
  return { id, name, letters: letters.split(' '), aliases };
}

/** English, and then the others by how often files have them. */
export const languages: readonly Language[] = [
  language('en', 'English', 'K Q R B N'),
  language('de da nb nn no sv hr', 'German, Danish, Norwegian, Swedish', 'K D T L S'),
  language('es it ca', 'Spanish, Italian', 'R D T A C'),
  language('fr', 'French', 'R D T F C'),
  language('ru', 'Russian', 'Кр Ф Л С К'),
  language('nl', 'Dutch', 'K D T L P'),
  language('pt', 'Portuguese', 'R D T B C'),
  language('pl', 'Polish', 'K H W G S'),
  language('cs sk', 'Czech, Slovak', 'K D V S J'),
  language('hu', 'Hungarian', 'K V B F H'),
  language('fi', 'Finnish', 'K D T L R'),
  language('is', 'Icelandic', 'K D H B R'),
  language('ro', 'Romanian', 'R D T N C'),
  language('tr', 'Turkish', 'Ş V K F A'),
  language('uk', 'Ukrainian', 'Кр Ф Т С К'),
];

/** Takes a code such as `sv`, or a locale such as `pt-BR`. */
export function findLanguage(code: string): Language | undefined {
  const [plain] = code.toLowerCase().split(/[-_]/);
  return languages.find(({ id, aliases }) => id === plain || aliases.includes(plain));
}

const CYRILLIC = 'КСТрасех';
const LATIN = 'KCTpacex';

/** Cyrillic text mixes in the Latin letters that look the same, so they are not told apart. */
function inLatin(text: string): string {
  return text.replace(/[КСТрасех]/g, (letter) => LATIN[CYRILLIC.indexOf(letter)]);
}

/** A letter stands before a square, or after the square of a promotion. */
const PIECE_LETTER =
  /^(?:Kp|\p{Lu})(?=[a-h]?[1-8]?[-x:×@]?[a-h][1-8])|(?<=[a-h][18][=/(]?)\p{Lu}(?!\p{L})/gu;

/** The piece letters of a written move, in any language. */
export function pieceLettersOf(text: string): string[] {
  return inLatin(text).match(PIECE_LETTER) ?? [];
}

/** Absent if the language has no such letter. `letter` is from `pieceLettersOf`. */
export function englishLetter({ letters }: Language, letter: string): string | undefined {
  return ENGLISH[letters.findIndex((own) => inLatin(own) === letter)];
}

/** People type `sf3` and `e8=d`. */
function capitalised(text: string): string {
  return text.replace(
    /^\p{Ll}(?=\p{L}?[a-h1-8]?[-x:]?[a-h][1-8])|(?<=[a-h][18]=?)\p{Ll}(?=[+#]?$)/gu,
    (letter) => letter.toUpperCase(),
  );
}

/**
 * The game with its moves read and shown in a language. Only `parseMove`, `makeMove` and
 * `notations` differ. English letters that mean nothing else there are still understood.
 */
export function inLanguage<P extends Position>(game: Game<P>, id: string): Game<P> {
  const chosen = findLanguage(id);
  if (!game.hasPieceLetters || !chosen || chosen === languages[0]) return game;

  const localised =
    (make: Game<P>['makeMove']): Game<P>['makeMove'] =>
    (position, move) =>
      make(position, move).replace(/[KQRBN]/g, (letter) => chosen.letters[ENGLISH.indexOf(letter)]);
  const makeMove = localised(game.makeMove);
  const translated = (text: string): string =>
    inLatin(text).replace(PIECE_LETTER, (letter) => englishLetter(chosen, letter) ?? letter);

  function parseMove(position: P, text: string): ParsedMove {
    const plain = inLatin(text.trim());
    // A lower-case letter is read as a file if possible. Coordinate moves use English promotion
    // letters.
    const isFileFirst = /^[a-h](?!.*[18]=?\p{Ll}[+#]?$)|^[a-h][1-8][a-h][1-8][a-z]$/u.test(plain);
    const promoted = plain.replace(/(?<=[18]=?)\p{Ll}(?=[+#]?$)/u, (end) => end.toUpperCase());
    const readings = [isFileFirst ? plain : promoted, capitalised(plain)];
    const tries = [...new Set(/^[a-h]/.test(plain) ? readings : readings.slice(1))].map((each) =>
      game.parseMove(position, translated(each)),
    );
    const move =
      tries.find(({ ok }) => ok) ?? tries.find((each) => 'candidates' in each) ?? tries[0];
    if (move.ok) return move;
    const choices = move.candidates?.map((each) => makeMove(position, each)).join(' or ');
    const error = choices
      ? `${quote(text)} is ambiguous: it could be ${choices}`
      : move.error.replace(/^".*"/, () => quote(text));
    return { ...move, error };
  }

  const notations = Object.entries(game.notations ?? {}).map(
    ([name, make]) => [name, make && localised(make)] as const,
  );
  return { ...game, parseMove, makeMove, notations: Object.fromEntries(notations) };
}
