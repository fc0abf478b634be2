import type { AsyncStorage, SuspendSteps } from '../base/host.js';
import { replaceMethod } from '../base/shared.js';

type Run<Result> = () => Promise<Result>;

function deferred(): { promise: Promise<void>; resolve(): void } {
  let resolve!: () => void;
  return { promise: new Promise((done) => (resolve = done)), resolve };
}

/** Overlapping calls of `suspend` share one suspension, which lasts until all have ended. */
export class Suspension {
  readonly #begun = deferred();
  readonly #allDone = deferred();
  readonly #ended = deferred();
  readonly #storage: AsyncStorage | undefined;
  /** How many calls have not ended. */
  #running = 1;

  /** Without `storage`, all code counts as inside `run`. */
  constructor(storage: AsyncStorage | undefined) {
    this.#storage = storage;
  }

  /** Whether the running code was not started by a function that was passed to `suspend`. */
  get isOutsideRun(): boolean {
    return this.#storage !== undefined && !this.#storage.getStore();
  }

  get ended(): Promise<void> {
    return this.#ended.promise;
  }

  /** The steps for the first call. They also wait for the calls that join it. */
  stepsFor<Result>(run: Run<Result>, begin: () => void, end: () => void): SuspendSteps<Result> {
    let undo: (() => void)[] = [];
    return {
      begin: (inputs) => {
        begin();
        if (this.#storage) undo = inputs.map((input) => this.#adoptEvents(input as NodeJS.EventEmitter));
      },
      run: async () => {
        this.#begun.resolve();
        try {
          return await this.#inside(run);
        } finally {
          if (--this.#running > 0) await this.#allDone.promise;
        }
      },
      end: () => {
        for (const each of undo) each();
        this.#ended.resolve();
        end();
        this.#storage?.disable();
      },
    };
  }

  /** If the suspension is already ending, this waits for its end and calls `retry` instead. */
  async join<Result>(run: Run<Result>, retry: Run<Result>): Promise<Result> {
    if (this.#running === 0) return this.#ended.promise.then(retry);
    this.#running++;
    try {
      return await this.#begun.promise.then(() => this.#inside(run));
    } finally {
      // Only the last call waits for the end. An earlier one may be nested in a call that is waiting for it.
      if (--this.#running === 0) {
        this.#allDone.resolve();
        await this.#ended.promise;
      }
    }
  }

  #inside<Result>(run: () => Result): Result {
    return this.#storage ? this.#storage.run(true, run) : run();
  }

  /** The keys are for `run`, but a stream calls its listeners in the context in which it was opened. */
  #adoptEvents(input: NodeJS.EventEmitter): () => void {
    const { emit } = input;
    if (typeof emit !== 'function') return () => {};
    return replaceMethod(input, 'emit', (event, ...rest) => {
      const deliver = (): boolean => emit.call(input, event, ...rest);
      return event === 'data' || event === 'readable' ? this.#inside(deliver) : deliver();
    });
  }
}
