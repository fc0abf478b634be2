import { type Command, Failure } from '../command.js';
import { TRANSLATE_FLAGS, translate } from '../print-source.js';
import { SourceInput } from '../source-input.js';

export const infotocap: Command = {
  operands: 'FILE',
  flags: TRANSLATE_FLAGS,
  notes: 'FILE is source, or - for standard input.',

  run(given, operands) {
    if (operands.length !== 1) throw new Failure(`expected one source file; found ${operands.length}`);
    const flags = new Map([['C', ''], ...given]);
    return translate(SourceInput.open(operands[0]!, flags), flags);
  },
};
