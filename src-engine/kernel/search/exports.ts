// The exports that are the same for every family.
import { Algorithm, Control, Settings } from './control';
import { Correction } from './correction';
import { Endgames } from './endgames';
import { Hashing } from './hashing';
import { History } from './history';
import { INPUT, Thread, THREAD_AREAS, THREAD_BYTES, WEIGHTS } from './memory';
import { PlainKeys } from './plain';
import { Repetition } from './repetition';
import { RootMoves } from './root-moves';
import { TranspositionTable } from './transposition-table';

export * from '../reading/exports';

export function weightsStart(): usize {
  return WEIGHTS;
}

/** Where the transposition table starts, which is also the size of everything else. */
export function tableStart(threads: i32): usize {
  return THREAD_AREAS + <usize>threads * THREAD_BYTES;
}

/** Gives this instance its place in the shared memory. Returns the address for its input. */
export function attach(index: i32, threads: i32, tableBytes: usize): usize {
  Thread.index = index;
  Thread.count = threads;
  Thread.base = tableStart(index);
  TranspositionTable.attach(tableStart(threads), tableBytes);
  return Thread.base + INPUT;
}

/** Forgets what earlier searches have learnt. Thread 0 also clears the shared table. */
export function clear(): void {
  History.clear();
  Correction.clear();
  if (Thread.index == 0) TranspositionTable.clear();
}

export function configure(
  algorithm: Algorithm,
  ordersMoves: bool,
  usesTable: bool,
  quiesces: bool,
): void {
  Settings.algorithm = algorithm;
  Settings.ordersMoves = ordersMoves;
  Settings.usesTable = usesTable;
  Settings.quiesces = quiesces;
}

export function beginSearch(searchNumber: i32, nodeLimit: f64): void {
  TranspositionTable.beginSearch(searchNumber);
  PlainKeys.salt = Hashing.mix(<u64>searchNumber);
  Control.begin(<i64>nodeLimit);
}

export function forgetGame(): void {
  Repetition.forgetGame();
}

export function nodes(): f64 {
  return <f64>Control.nodes;
}

export function removeRootMove(index: i32): void {
  RootMoves.remove(index);
}

/** Call `sortRootMoves` after the last. */
export function rankRootMove(index: i32, rank: i32, mayMate: bool): void {
  RootMoves.at(index).rank = <i16>rank;
  RootMoves.at(index).mayMate = mayMate;
}

export function sortRootMoves(): void {
  RootMoves.sort(0, RootMoves.count);
}

export function useTables(pieces: i32): void {
  Endgames.pieces = pieces;
}

export function rootScore(index: i32): i32 {
  return RootMoves.at(index).score;
}

export function rootNodes(index: i32): f64 {
  return <f64>RootMoves.at(index).nodes;
}

export function rootLineLength(index: i32): i32 {
  return RootMoves.at(index).lineLength;
}

export function rootLineMove(index: i32, ply: i32): i32 {
  return RootMoves.at(index).moveAt(ply);
}
