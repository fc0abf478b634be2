// No event says that an open `readline` wants an answer. Every question goes through `prompt`, which the callback and
// promise interfaces inherit from one class.
import type { Interface } from 'node:readline';
import { replaceMethod, sharedBetweenCopies } from '../base/shared.js';

/** A `readline` whose `terminal` is true edits the line itself, and so needs raw mode. */
type Listener = (readline: Interface) => void;

/** Calls `listener` before a `readline` on this input shows its prompt. Returns a function that ends this. */
export function onPrompt(input: object, listener: Listener): () => void {
  const watch = sharedBetweenCopies('prompts', () => ({ listeners: new Map<Listener, object>(), restore() {} }));
  const { listeners } = watch;
  if (listeners.size === 0) {
    const base: Interface = Object.getPrototypeOf(process.getBuiltinModule('readline').Interface.prototype);
    const { prompt } = base;
    watch.restore = replaceMethod(base, 'prompt', function (this: Interface & { input?: object }, preserveCursor) {
      for (const [each, watched] of listeners) if (watched === this.input) each(this);
      prompt.call(this, preserveCursor);
    });
  }
  listeners.set(listener, input);
  return () => {
    if (listeners.delete(listener) && listeners.size === 0) watch.restore();
  };
}
