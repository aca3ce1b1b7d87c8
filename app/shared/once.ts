/** Puts off making a value until it is first wanted. A process's first `Intl` object, for one, takes 20 ms. */
export function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => (made ??= { value: make() }).value;
}
