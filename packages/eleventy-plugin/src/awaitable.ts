// Nunjucks macros and most callers of `md.render` cannot wait, so a promise is made only when there is need.

export type Awaitable<Value> = Value | Promise<Value>;

export function andThen<From, To>(
  value: Awaitable<From>,
  next: (value: From) => Awaitable<To>,
): Awaitable<To> {
  return value instanceof Promise ? value.then(next) : next(value);
}

export function allOf<Value>(values: Awaitable<Value>[]): Awaitable<Value[]> {
  return values.some((value) => value instanceof Promise) ? Promise.all(values) : (values as Value[]);
}
