const ITEMS_PER_PIECE = 500;

/** The text of `JSON.stringify`, in pieces, because a large frontier's would double the memory needed. */
export function* jsonPieces(value: object): Generator<string> {
  if (Array.isArray(value)) {
    yield "[";
    for (let at = 0; at < value.length; at += ITEMS_PER_PIECE) {
      yield (at > 0 ? "," : "") +
        JSON.stringify(value.slice(at, at + ITEMS_PER_PIECE)).slice(1, -1);
    }
    return yield "]";
  }
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  yield "{";
  for (const [i, [name, field]] of fields.entries()) {
    yield `${i > 0 ? "," : ""}${JSON.stringify(name)}:`;
    yield* Array.isArray(field) ? jsonPieces(field) : [JSON.stringify(field)];
  }
  yield "}";
}
