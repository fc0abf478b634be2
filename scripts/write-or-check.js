import { readFileSync, writeFileSync } from 'node:fs';

/** Writes a generated file, or with --check fails if it is out of date. */
export function writeOrCheck(path, text) {
  if (!process.argv.includes('--check')) writeFileSync(path, text);
  else if (readFileSync(path, 'utf8') !== text) throw new Error(`${path} is out of date: run npm run generate`);
}
