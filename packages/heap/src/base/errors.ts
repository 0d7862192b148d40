export function changedInCallback(where: string): TypeError {
  return new TypeError(`${where}: a queue's own callback must not change it`);
}

export function changedWhileIterating(name: string): TypeError {
  return new TypeError(`${name}: changed while iterating; loop over toArray() instead`);
}
