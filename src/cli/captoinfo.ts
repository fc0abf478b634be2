import { termcapPath } from '../database/search-path.js';
import { SourceFile } from '../source/read/file.js';
import { type Command, Failure } from './command.js';
import { fs } from './io.js';
import { SourceJob } from './source-job.js';
import { TRANSLATE_FLAGS, translate } from './translate.js';

export const captoinfo: Command = {
  operands: '[FILE]',
  flags: TRANSLATE_FLAGS,
  notes:
    "FILE is source, or - for standard input. Without it, $TERM's entry is taken from $TERMCAP or the termcap file.",

  run(flags, operands) {
    if (operands.length > 1) throw new Failure('give one source file');
    if (operands[0] !== undefined) return translate(SourceJob.open(operands[0], flags), flags);

    const { inline, paths } = termcapPath(process.env);
    if (inline) return translate(new SourceJob(new SourceFile('$TERMCAP', inline), flags), flags);
    const path = paths.find((each) => fs.existsSync(each));
    if (!path) throw new Failure('give a source file, or set TERMCAP');
    const { TERM } = process.env;
    const narrowed = TERM ? new Map([['e', TERM], ...flags]) : flags;
    return translate(SourceJob.open(path, narrowed), narrowed);
  },
};
