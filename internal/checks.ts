/*
 * Checks of arguments and limits. Each throws before anything has changed. Those
 * on a hot path build their error elsewhere, since V8 inlines only so much code.
 */

import { count, describe, type Noun, rangeError, typeError } from "./errors.ts";

/** Engines abort, rather than throw, on arrays not much longer than this. */
export const MAX_ARRAY_LENGTH = 100_000_000;

export function isIterable(value: unknown): boolean {
  const iterable = value as Partial<Iterable<unknown>> | null | undefined;
  return typeof iterable?.[Symbol.iterator] === "function";
}

function wrongType(action: string, rule: string, value: unknown): never {
  throw typeError(action, `${rule}, got ${describe(value)}`);
}

export function checkIterable(
  action: string,
  items: unknown,
  name: string = "items",
): void {
  if (!isIterable(items)) wrongType(action, `${name} must be iterable`, items);
}

/** A string may be meant as one item or as its characters, so it is refused. */
export function checkNoString(action: string, items: unknown): void {
  if (typeof items !== "string") return;
  wrongType(action, "items must be an iterable other than a string", items);
}

/** For a call whose other arguments would be lost, or mistaken for a limit. */
export function wrongCount(action: string, rule: string, given: number): never {
  throw typeError(action, `${rule}, got ${given}`);
}

export function notOneArgument(action: string, given: number): never {
  wrongCount(action, "it takes exactly 1 argument", given);
}

export function notTwoArguments(action: string, given: number): never {
  wrongCount(action, "it takes exactly 2 arguments", given);
}

export function checkNoArguments(action: string, given: number): void {
  if (given > 0) wrongCount(action, "it takes no arguments", given);
}

/**
 * A promise is truthy, so an async predicate would always hold. Callers ask only
 * about a truthy answer other than `true`, which on Bun makes them up to 7 times as
 * fast (benchmark "retain").
 */
export function checkNoPromise(
  action: string,
  answer: { then?: unknown },
): void {
  if (typeof answer.then !== "function") return;
  const name = action === "equals" ? "same" : "predicate";
  throw typeError(action, `${name} must not return a promise`);
}

function notFunction(action: string, name: string, value: unknown): never {
  wrongType(action, `${name} must be a function`, value);
}

export function checkFunction(
  action: string,
  name: string,
  value: unknown,
): void {
  if (typeof value !== "function") notFunction(action, name, value);
}

export function checkArrayLength(action: string, length: number): void {
  if (length > MAX_ARRAY_LENGTH) throw tooLongError(action, length);
}

export function tooLongError(action: string, length: number): RangeError {
  const rule = `an array is safe up to ${count(MAX_ARRAY_LENGTH)}`;
  return rangeError(
    action,
    `${rule}, and this one would hold ${count(length)}`,
  );
}

export function checkOpen(
  action: string,
  storage: { noun: Noun; isClosed(): boolean },
): void {
  if (storage.isClosed()) destroyed(action, storage.noun);
}

function destroyed(action: string, noun: Noun): never {
  throw typeError(action, `the ${noun} was destroyed`);
}
