/** Options for `scope` and `fullscreen`. */
export interface ScopeOptions {
  /**
   * Called just before the scope gives the terminal back: when it ends, on exit, on a fatal signal, on Ctrl-Z and before
   * `suspend`. Erase an inline display here.
   */
  readonly onRestore?: (() => void) | undefined;
  /** Called when the program gets the terminal back after Ctrl-Z or `suspend`. Redraw the screen here. */
  readonly onResume?: (() => void) | undefined;
}

/** Options for `enter`. */
export interface EnterOptions extends ScopeOptions {
  /** Whether the scope is on the alternate screen. The default is `false`. */
  readonly fullscreen?: boolean | undefined;
}

/** Adds `[Symbol.dispose]` only if the user's TypeScript settings declare that symbol. */
type Disposal = SymbolConstructor extends { readonly dispose: infer Key extends symbol }
  ? { [Each in Key]: () => void }
  : unknown;

/** A scope returned by `enter`. With `using`, it ends at the end of the block. */
export type EnteredScope = Disposal & {
  /** Ends the scope, and writes the sequences that restore the terminal before it returns. Further calls do nothing. */
  leave(): void;
};
