// Writing a directory tree.
import type { Compiled } from '../../terminfo/database/compiled-entry.js';
import { orReason, stat } from '../../terminfo/database/files.js';
import { Failure } from '../command.js';
import { fs } from '../io.js';
import { copyPermissions, hasAcls } from './permissions.js';

/** Creates the file or link `temporary`, which is then renamed to `path`. */
type Create = (temporary: string, path: string) => void;

/** The subdirectory for an entry: its first letter. macOS ignores case, so ncurses there uses the letter's hex code. */
function subdirectoryOf(name: string): string {
  return process.platform === 'darwin' ? name.charCodeAt(0).toString(16) : name[0]!;
}

/** Writes entries, and their aliases as links. Each file is renamed into place, so it appears atomically. */
export function install(directory: string, entries: readonly Compiled[], report: (line: string) => void): void {
  // If several entries have the same name, the last one gets it, as with `use=`.
  const owners = new Map(entries.flatMap((entry) => entry.names.map((name) => [name, entry] as const)));
  const created = new Set<string>();
  let anyAcl: boolean | undefined;
  // Copying an ACL starts a process for each file, so one look at the whole tree decides whether that is needed.
  const mayHaveAcl = (): boolean =>
    (anyAcl ??= hasAcls([...new Set([...owners.keys()].map((name) => `${directory}/${subdirectoryOf(name)}`))]));
  const write =
    (bytes: string): Create =>
    (temporary, path) => {
      const old = orReason(() => stat(path));
      const fd = fs.openSync(temporary, 'wx');
      try {
        if (typeof old === 'object' && old.isFile()) copyPermissions(path, old, fd, mayHaveAcl());
        fs.writeFileSync(fd, bytes, 'latin1');
      } finally {
        fs.closeSync(fd);
      }
    };
  const temporaryName = `.tinfo-${process.pid}-${Math.random().toString(36).slice(2)}`;
  const createAtomically = (name: string, create: Create): string => {
    const subdirectory = `${directory}/${subdirectoryOf(name)}`;
    if (!created.has(subdirectory)) fs.mkdirSync(subdirectory, { recursive: true });
    created.add(subdirectory);
    const [path, temporary] = [`${subdirectory}/${name}`, `${subdirectory}/${temporaryName}`];
    try {
      create(temporary, path);
      fs.renameSync(temporary, path);
    } catch (error) {
      fs.rmSync(temporary, { force: true });
      throw new Failure(`cannot write ${path}: ${(error as NodeJS.ErrnoException).code}`, 1);
    }
    return path;
  };

  for (const entry of entries) {
    const { names, bytes } = entry;
    const [primary, ...aliases] = new Set(names.filter((name) => owners.get(name) === entry));
    if (primary === undefined) continue;
    report(`created ${createAtomically(primary, write(bytes))}`);
    for (const alias of aliases) {
      const target =
        subdirectoryOf(alias) === subdirectoryOf(primary) ? primary : `../${subdirectoryOf(primary)}/${primary}`;
      // Where case is ignored, a link that differs only in case would replace its own target. Windows needs a
      // privilege for links.
      const copies =
        process.platform === 'win32' ||
        (process.platform === 'darwin' && alias.toLowerCase() === primary.toLowerCase());
      report(
        `linked ${createAtomically(alias, copies ? write(bytes) : (temporary) => fs.symlinkSync(target, temporary))}`,
      );
    }
  }
}
