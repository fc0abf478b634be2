import { termcapPath } from '../../terminfo/database/search-path.js';
import { SourceFile } from '../../terminfo/source/read/source-file.js';
import { type Command, Failure } from '../command.js';
import { fs } from '../io.js';
import { TRANSLATE_FLAGS, translate } from '../print-source.js';
import { SourceInput } from '../source-input.js';

export const captoinfo: Command = {
  operands: '[FILE]',
  flags: TRANSLATE_FLAGS,
  notes:
    "FILE is source, or - for standard input. Without it, $TERM's entry is taken from $TERMCAP or the termcap file.",

  run(flags, operands) {
    if (operands.length > 1) throw new Failure(`expected one source file; found ${operands.length}`);
    if (operands[0] !== undefined) return translate(SourceInput.open(operands[0], flags), flags);

    const { inline, paths } = termcapPath(process.env);
    const { TERM } = process.env;
    const narrowed = TERM ? new Map([['e', TERM], ...flags]) : flags;
    const inputs = paths.filter((path) => fs.existsSync(path)).map((path) => SourceInput.open(path, narrowed));
    if (inline) inputs.unshift(new SourceInput(new SourceFile('$TERMCAP', inline), narrowed));
    const input = inputs.find((each) => each.extents.some((extent) => each.isSelected(extent)));
    if (!input) throw new Failure('no source file was given, and neither $TERMCAP nor a termcap file has the entry');
    return translate(input, narrowed);
  },
};
