// Where tic writes.
import type { Stats } from 'node:fs';
import { visible } from '../../base/visible.js';
import { orReason, stat } from '../../database/files.js';
import { isInline } from '../../database/inline.js';
import { databaseFormat } from '../../database/open-places.js';
import { homeOf, systemPlaces } from '../../database/search-path.js';
import { Failure } from '../command.js';
import { fs } from '../io.js';
import { linkTarget } from './replace-file.js';

const { dirname, join, resolve } = process.getBuiltinModule('node:path');

export interface Destination {
  readonly path: string;
  /** A hashed file, or else a directory tree. */
  readonly hashed: boolean;
  /** The directory of the same name without `.db`, which a search for that name takes instead. */
  readonly hiddenBy?: string | undefined;
}

/** Where entries go, best first: `-o` alone, or `$TERMINFO` or else the system's database, and then `~/.terminfo`. */
export function destinations(given: string | undefined, wantsHashed: boolean): Destination[] {
  const found = (given === undefined ? usualPlaces() : [given]).map((place) => destinationAt(place, wantsHashed));
  return found.filter(({ path }, index) => found.findIndex((other) => other.path === path) === index);
}

function usualPlaces(): string[] {
  const { TERMINFO } = process.env;
  const exists = (place: string): boolean => fs.existsSync(destinationAt(place, false).path) && !isCdb(place);
  const first = TERMINFO && !isInline(TERMINFO) ? TERMINFO : systemPlaces({}).find(exists);
  const home = homeOf(process.env);
  const places = [first, home && join(home, '.terminfo')].filter((place): place is string => Boolean(place));
  return places.filter((place) => !isOtherFile(destinationAt(place, false).path));
}

/** A search passes over such a file too. One with a database's suffix is more likely damaged, which is to be told. */
function isOtherFile(path: string): boolean {
  const stats = statsOf(path);
  return stats?.isFile() === true && databaseFormat(path, stats) === undefined;
}

function isCdb(path: string): boolean {
  const stats = statsOf(path);
  return !stats?.isDirectory() && databaseFormat(path, stats) === 'cdb';
}

/** In the order of a search, so that what is written is found: a directory, a hashed file, then that name with `.db`. */
function destinationAt(place: string, wantsHashed: boolean): Destination {
  if (isCdb(place)) return { path: place, hashed: false };
  const stats = statsOf(place);
  const isDirectory = stats?.isDirectory();
  if (isDirectory && !wantsHashed) return { path: place, hashed: false };
  if (wantsHashed && (isDirectory || !stats)) {
    const whole = resolve(place);
    return { path: withSuffix(whole), hashed: true, hiddenBy: isDirectory ? whole : undefined };
  }
  // The BSDs keep source under the plain name.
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

/** Whether a destination can be written, or made. */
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

/** Why a file can be neither replaced nor made. A rename would not heed the file's own mode, so that is asked too. */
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

/** The first that can be written, with its whole path. */
export function chooseDestination(candidates: readonly Destination[]): Destination {
  const chosen = candidates.find((candidate) => isCdb(candidate.path) || isWritable(candidate));
  // Writing to the next candidate would not do, since an entry in the cdb file would hide the new one.
  if (chosen && isCdb(chosen.path)) {
    const advice = "use NetBSD's tic, or name a directory with -o";
    throw new Failure(`cannot write ${visible(chosen.path)}: tinfo only reads NetBSD's cdb format; ${advice}`, 1);
  }
  if (chosen) return { ...chosen, path: resolve(chosen.path) };
  const kind = candidates.some(({ hashed }) => hashed) ? 'database' : 'directory';
  const tried = candidates.map(({ path, hashed }) => (hashed ? `${path} (${fileProblem(path)})` : path));
  throw new Failure(`no ${kind} to write to: tried ${tried.join(', ') || 'none'}; name one with -o`, 1);
}
