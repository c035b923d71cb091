// Which DOM node each node of a captured tree was made from. Only a gallery run keeps track.

let origins: WeakMap<object, Node> | undefined;

export function trackOrigins(): void {
  origins ??= new WeakMap();
}

/** Returns `captured`, so that it can wrap the expression that makes it. */
export function withOrigin<T extends object>(captured: T, origin: Node): T {
  origins?.set(captured, origin);
  return captured;
}

export function originOf(captured: object): Node | undefined {
  return origins?.get(captured);
}
