export function changedInCallback(where: string): TypeError {
  return new TypeError(`${where}: the queue cannot be changed from its own callback`);
}

export function changedWhileIterating(name: string): TypeError {
  return new TypeError(`${name}: changed while iterating; loop over toArray() instead`);
}
