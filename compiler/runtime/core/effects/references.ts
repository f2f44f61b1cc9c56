// The type `reference`.

class OpaReference<T> {
  value: T;

  constructor(value: T) {
    this.value = value;
  }
}

export function referenceCreate<T>(value: T): OpaReference<T> {
  return new OpaReference(value);
}

export function referenceGet<T>(reference: OpaReference<T>): T {
  return reference.value;
}

export function referenceSet<T>(reference: OpaReference<T>, value: T): void {
  reference.value = value;
}
