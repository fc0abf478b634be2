import type { BooleanCapabilities, NumberCapabilities, StringCapabilities } from './types.generated.js';

export type { BooleanCapabilities, NumberCapabilities, StringCapabilities };

export type BooleanName = keyof BooleanCapabilities;
export type NumberName = keyof NumberCapabilities;
export type StringName = keyof StringCapabilities;

/** Any string, while editors still offer the known names. */
export type Suggested<Known> = Known | (string & {});

/** A known name, or a string known only at run time. A misspelt literal is neither. */
export type Spelt<Name, Known> = string extends Name ? Name : Name extends Known ? Name : Known;
