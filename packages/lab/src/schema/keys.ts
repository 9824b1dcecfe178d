// The building blocks of the schemas. Each `about` text is shown in docs/reference/experiments.md, by `init` and in the studio.

import * as z from "zod";
import { LIMITS } from "../input/limits.ts";

/** Beyond this a 32-bit coordinate has no useful precision left. */
export const LARGE = 1e7;

export type Key<T> = z.ZodType<T, unknown>;

export function real(about: string, fallback: number, min = 0, max = LARGE): Key<number> {
  return z.number().min(min).max(max).default(fallback).describe(about);
}

export function positive(about: string, fallback: number): Key<number> {
  return real(about, fallback, 1e-6);
}

export function whole(about: string, fallback: number, min: number, max: number): Key<number> {
  return z.int().min(min).max(max).default(fallback).describe(about);
}

export function flag(about: string, fallback: boolean): Key<boolean> {
  return z.boolean().default(fallback).describe(about);
}

/** A key that `null` switches off. */
export function optional<T>(
  about: string,
  value: Key<T>,
  fallback: T | null = null,
): Key<T | null> {
  return value
    .nullable()
    .default(fallback as never)
    .describe(about);
}

/** A key whose value is one of some words. The first word is the default. */
export function choice<const Word extends string>(
  about: string,
  words: readonly Word[],
): Key<Word> {
  return z
    .enum(words)
    .default(words[0] as never)
    .describe(about);
}

export function section<Keys extends z.ZodRawShape>(
  about: string,
  keys: Keys,
): Key<z.output<z.ZodObject<Keys>>> {
  return z
    .strictObject(keys)
    .prefault({} as never)
    .describe(about);
}

export function list<T>(about: string, item: Key<T>, most: number = LIMITS.obstacles): Key<T[]> {
  return z.array(item).max(most).default([]).describe(about);
}

export const coordinate = z.number().min(-LARGE).max(LARGE);
export const size = z.number().min(0).max(LARGE);

export const allele = z.number().min(-1e12).max(1e12);

/** Alleles by gene name. Zero switches a term off, and only a gene with a range below zero may be negative. */
export const alleles = z.record(z.string(), allele);

/** Values by name. Setting one to `null` removes it, which is how a file or a flag removes an entry of its preset. */
export function removableEntries<T>(value: Key<T>): Key<Record<string, T>> {
  return z
    .record(z.string(), value.nullable())
    .default({})
    .transform((all) =>
      Object.fromEntries(
        Object.entries(all).flatMap(([name, held]) => (held ? [[name, held] as const] : [])),
      ),
    );
}

/** A `[least, most]` pair for each name. */
export const ranges = removableEntries(z.array(allele).length(2));

export const word = z.string().max(100);

/** The real limit on a formula's length is checked when it is parsed, where the error can say more. */
export const formula = z.string().max(LIMITS.fileBytes).meta({ title: "formula" });
export const flockList = z
  .array(word)
  .min(1)
  .max(LIMITS.flocks + 2)
  .meta({ title: "a list of flocks" });
