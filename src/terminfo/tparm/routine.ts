import { generate } from './generate.js';
import { interpret } from './interpret.js';
import type { Context, Nine, Sink } from './parameters.js';
import { parseFormat } from './parse.js';
import type { Program } from './program.js';

/** One way of running a program. */
export interface Runner<On, Result> {
  run(on: On, ...parameters: Nine): Result;
  /** Binds `on` as the first argument. A runner that appends bytes calls `after` at the end of each call. */
  bind(on: On, after?: () => void): (...parameters: Nine) => Result;
}

function returning(run: Runner<Context, string>['run']): Runner<Context, string> {
  return { run, bind: (context) => run.bind(undefined, context) };
}

export function appending(run: Runner<Sink, void>['run']): Runner<Sink, void> {
  return {
    run,
    bind:
      (sink, after) =>
      (...parameters) => {
        run(sink, ...parameters);
        after!();
      },
  };
}

/** How often a format runs before it is compiled. This takes a few milliseconds, as does the first compilation. */
const HOT = 2000;

/** A program, with a back end for each kind of output. */
export class Routine {
  readonly string: Tiered<Context, string>;
  readonly bytes: Tiered<Sink, void>;

  /** Many formats are never run, so parsing is deferred until the first run. */
  constructor(format: string) {
    let parsed: Program | undefined;
    const program = (): Program => (parsed ??= parseFormat(format));
    this.string = new Tiered(
      returning((context, ...parameters) => interpret(program(), context, parameters)),
      () => generate(program(), 'string'),
    );
    this.bytes = new Tiered(
      appending((sink, ...parameters) => sink.buffer.write(interpret(program(), sink, parameters))),
      () => generate(program(), 'bytes'),
    );
  }
}

/** Uses the interpreter until the program is hot or is bound, then switches to generated code if possible. */
class Tiered<On, Result> implements Runner<On, Result> {
  run: Runner<On, Result>['run'];
  readonly #interpreted: Runner<On, Result>;
  readonly #generate: () => Runner<On, Result> | undefined;
  #best: Runner<On, Result> | undefined;

  constructor(interpreted: Runner<On, Result>, generate: () => Runner<On, Result> | undefined) {
    this.#interpreted = interpreted;
    this.#generate = generate;
    let runs = 0;
    this.run = (on, ...parameters) => {
      if (++runs === HOT) this.#promote();
      return interpreted.run(on, ...parameters);
    };
  }

  bind(on: On, after?: () => void): (...parameters: Nine) => Result {
    return this.#promote().bind(on, after);
  }

  #promote(): Runner<On, Result> {
    this.#best ??= this.#generate() ?? this.#interpreted;
    this.run = this.#best.run;
    return this.#best;
  }
}
