import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expand } from './expansion.js';

/** Runs in a process of its own, in which the library alone may not generate code. */
export default function interpreter() {
  execFileSync(process.execPath, [fileURLToPath(import.meta.url)], { stdio: 'inherit' });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  // The loops of the benchmark are generated too, so --disallow-code-generation-from-strings would stop them.
  globalThis.Function = new Proxy(Function, {
    construct(target, parameters) {
      if (parameters[0] === 'constants') throw new EvalError('code generation is forbidden');
      return new target(...parameters);
    },
  });
  await expand(['tparm', 'libtinfo'], ', on the interpreter alone');
}
