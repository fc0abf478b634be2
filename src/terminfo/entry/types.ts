import type { BooleanCapabilities, NumberCapabilities, StringCapabilities } from './types.generated.js';

export type { BooleanCapabilities, NumberCapabilities, StringCapabilities };

export type BooleanName = keyof BooleanCapabilities;
export type NumberName = keyof NumberCapabilities;
export type StringName = keyof StringCapabilities;

/** Accepts any string, but lets editors suggest the known names. */
export type Suggested<Known> = Known | (string & {});

/** Accepts a known name or a value of type `string`. A misspelt string literal is a type error. */
export type Spelt<Name, Known> = string extends Name ? Name : Name extends Known ? Name : Known;
