import cburnett from '@lichess-org/chessground/assets/chessground.cburnett.css?raw';

const RULE = /piece\.(\w+)\.(\w+)\s*\{\s*background-image:\s*url\('([^']+)'\)/g;

/** Colin M. L. Burnett's chess pieces as data URLs of SVG, by names such as `white-knight`. */
export const ART_URLS: ReadonlyMap<string, string> = new Map(
  [...cburnett.matchAll(RULE)].map(([, role, colour, url]) => [`${colour}-${role}`, url]),
);
