// Chooses the database that tic writes to.
import type { Stats } from 'node:fs';
import { visible } from '../../base/visible.js';
import { orReason, stat } from '../../terminfo/database/files.js';
import { isInline } from '../../terminfo/database/inline.js';
import { databaseFormat } from '../../terminfo/database/open-places.js';
import { homeOf, systemPlaces } from '../../terminfo/database/search-path.js';
import { Failure } from '../command.js';
import { fs } from '../io.js';
import { linkTarget } from './replace-file.js';

const { dirname, join, resolve } = process.getBuiltinModule('node:path');

export interface Destination {
  readonly path: string;
  /** True for a hashed file, false for a directory tree. */
  readonly hashed: boolean;
  /** A directory with the same name minus `.db`. A search finds that directory instead of this file. */
  readonly hiddenBy?: string | undefined;
}

/**
 * The candidates, in order of preference. With `-o`, that is the only one. Otherwise they are `$TERMINFO` (or the
 * system's database if it is unset), then `~/.terminfo`.
 */
export function destinations(given: string | undefined, wantsHashed: boolean): Destination[] {
  const found = (given === undefined ? defaultPlaces() : [given]).map((place) => destinationAt(place, wantsHashed));
  return found.filter(({ path }, index) => found.findIndex((other) => other.path === path) === index);
}

function defaultPlaces(): string[] {
  const { TERMINFO } = process.env;
  const exists = (place: string): boolean => fs.existsSync(destinationAt(place, false).path) && !isCdb(place);
  const first = TERMINFO && !isInline(TERMINFO) ? TERMINFO : systemPlaces({}).find(exists);
  const home = homeOf(process.env);
  const places = [first, home && join(home, '.terminfo')].filter((place): place is string => Boolean(place));
  return places.filter((place) => !isNonDatabaseFile(destinationAt(place, false).path));
}

/**
 * Whether the path is a file but not a database. tic skips such a file, as a search does. A file with a database suffix
 * is not skipped: it is probably a damaged database, which should be reported.
 */
function isNonDatabaseFile(path: string): boolean {
  const stats = statsOf(path);
  return stats?.isFile() === true && databaseFormat(path, stats) === undefined;
}

function isCdb(path: string): boolean {
  const stats = statsOf(path);
  return !stats?.isDirectory() && databaseFormat(path, stats) === 'cdb';
}

/**
 * Tries a directory, a hashed file, then the name plus `.db`. A search uses the same order, so it finds what tic
 * writes.
 */
function destinationAt(place: string, wantsHashed: boolean): Destination {
  if (isCdb(place)) return { path: place, hashed: false };
  const stats = statsOf(place);
  const isDirectory = stats?.isDirectory();
  if (isDirectory && !wantsHashed) return { path: place, hashed: false };
  if (wantsHashed && (isDirectory || !stats)) {
    const absolute = resolve(place);
    return { path: withSuffix(absolute), hashed: true, hiddenBy: isDirectory ? absolute : undefined };
  }
  // On the BSDs, the name without `.db` is the source file.
  if (statsOf(withSuffix(place))?.isFile() && databaseFormat(place, stats) === undefined)
    return { path: withSuffix(place), hashed: true };
  return { path: place, hashed: stats?.isFile() ?? false };
}

function withSuffix(place: string): string {
  return place.endsWith('.db') ? place : `${place}.db`;
}

function statsOf(path: string): Stats | undefined {
  const stats = orReason(() => stat(path));
  return typeof stats === 'string' ? undefined : stats;
}

/** Whether a destination can be written or created. */
export function isWritable({ path, hashed }: Destination): boolean {
  return !isCdb(path) && (hashed ? fileProblem(path) === undefined : isWritableDirectory(path));
}

function isWritableDirectory(directory: string): boolean {
  try {
    if (!fs.statSync(directory).isDirectory()) return false;
    fs.accessSync(directory, fs.constants.W_OK | fs.constants.X_OK);
    return true;
  } catch (error) {
    const parent = dirname(directory);
    return (error as NodeJS.ErrnoException).code === 'ENOENT' && parent !== directory && isWritableDirectory(parent);
  }
}

/**
 * Returns the reason that a file cannot be replaced or created, if any. The file's own mode is checked too, because a
 * rename would ignore it.
 */
function fileProblem(path: string): string | undefined {
  try {
    const file = linkTarget(path);
    const stats = stat(file);
    if (stats && !stats.isFile()) return 'not a regular file';
    if (stats) fs.accessSync(file, fs.constants.R_OK | fs.constants.W_OK);
    return isWritableDirectory(dirname(file)) ? undefined : `the directory ${dirname(file)} cannot be written`;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return code === 'EACCES' ? 'permission denied' : code;
  }
}

/** Returns the first writable candidate, with an absolute path. */
export function chooseDestination(candidates: readonly Destination[]): Destination {
  const chosen = candidates.find((candidate) => isCdb(candidate.path) || isWritable(candidate));
  // Do not fall back to the next candidate: an entry in the cdb file would hide the new one.
  if (chosen && isCdb(chosen.path)) {
    const advice = "use NetBSD's tic, or name a directory with -o";
    throw new Failure(`cannot write ${visible(chosen.path)}: tinfo only reads NetBSD's cdb format; ${advice}`, 1);
  }
  if (chosen) return { ...chosen, path: resolve(chosen.path) };
  const kind = candidates.some(({ hashed }) => hashed) ? 'database' : 'directory';
  const tried = candidates.map(({ path, hashed }) => (hashed ? `${path} (${fileProblem(path)})` : path));
  throw new Failure(`no ${kind} to write to: tried ${tried.join(', ') || 'none'}; name one with -o`, 1);
}
