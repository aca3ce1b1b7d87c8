import { z } from 'zod';

/** The fields of a message, and the type of its answer. In its container, field ids count from 1 in this order. */
export interface MessageSpec<Fields = unknown, Result = unknown> {
  readonly fieldNames: readonly string[];
  readonly schema: z.ZodType<Fields>;
  /** Only its type is used. */
  readonly result?: Result;
}

type Spec<Shape extends z.ZodRawShape, Result> = MessageSpec<z.infer<z.ZodObject<Shape>>, Result>;

/** A message that has no answer beyond success or an error. */
export function message<Shape extends z.ZodRawShape>(
  shape: Shape,
): Spec<Shape, undefined> & { answeredBy<Result>(): Spec<Shape, Result> } {
  const spec = { fieldNames: Object.keys(shape), schema: z.object(shape) };
  return { ...spec, answeredBy: () => spec };
}

/** A field that only main sends. The window trusts main, so the field is typed but not checked. */
export function fromMain<T>(): z.ZodType<T> {
  return z.custom<T>();
}

/** A node, by its marker. */
export const markerField = z.int().positive();
export const bytesField = z.custom<Uint8Array>(
  (value) => value instanceof Uint8Array,
  'expected bytes',
);
export const selectionModeField = z.enum(['replace', 'add', 'toggle']);
