// The `{ signal, previous }` object that a loader receives.
//
// Creating an `AbortSignal` costs more than the rest of a cache miss, and many loaders never use
// it, so `signal` is a getter. Programs spread the context and pass it on as options, so the getter
// must be an own property of a plain object. All contexts share the same accessor functions, which
// find their load's state in a hidden property. That is much faster than a closure for each load,
// and unlike a `WeakMap` or a private field, it also works through a `Proxy` or `Object.create`.
import type { LruLoadContext, Signal } from '../../types.js';

declare const AbortController: new () => { signal: Signal; abort(reason?: unknown): void };

/** The state behind one context. Its mutable fields are private, so deep freezing skips them. */
export class ContextState<V> {
  /** Whether the loader has read `previous`. */
  #wasRead = false;
  #controller: InstanceType<typeof AbortController> | undefined;

  /** `box` holds the value of `previous`, so that a cached `undefined` differs from no entry. */
  constructor(readonly box: [V] | undefined) {}

  get signal(): Signal {
    return (this.#controller ??= new AbortController()).signal;
  }

  get previous(): V | undefined {
    this.#wasRead = true;
    return this.box?.[0];
  }

  /**
   * Whether the loader received `value` as `previous`. If it never read `previous`, an equal result
   * is a new value, such as a file descriptor whose number was reused.
   */
  isPrevious(value: V): boolean | undefined {
    return this.#wasRead && this.box?.includes(value);
  }

  /** Aborts the signal. If the loader reads it only later, it finds it aborted with this reason. */
  abort(reason: unknown): void {
    try {
      (this.#controller ??= new AbortController()).abort(reason);
    } catch {
      // Some versions of Cloudflare Workers let only the request that created a controller use it.
    }
  }
}

/** It is a string, because helpers that copy property descriptors often skip symbols. */
const STATE = '_state';

type Context = LruLoadContext<unknown> & { [STATE]: LruLoadContext<unknown> };

/**
 * Finds the state of a context, or of an object that wraps one. It prefers descriptors to an
 * ordinary read, because the `get` trap of a `Proxy` may reject an unknown key or wrap its value.
 */
function stateOf(context: Context, level: object | null = context): LruLoadContext<unknown> {
  return level
    ? (Object.getOwnPropertyDescriptor(level, STATE)?.value ??
        stateOf(context, Object.getPrototypeOf(level)))
    : context[STATE];
}

/**
 * Describes an accessor that reads from the state, and accepts assignment like a plain property.
 */
function accessor(name: 'signal' | 'previous'): PropertyDescriptor & ThisType<Context> {
  return {
    configurable: true,
    // `previous` is hidden, so that a function that rejects unknown options accepts the context.
    enumerable: name === 'signal',
    get() {
      return stateOf(this)[name];
    },
    set(value: unknown) {
      const property = { value, writable: true, enumerable: true, configurable: true };
      if (Reflect.defineProperty(this, name, property)) return;
      // A sealed context cannot redefine the property, so it gets a changed copy of its state.
      // On a frozen context the assignment throws, as it should.
      this[STATE] = { signal: this.signal, previous: this.previous, [name]: value };
    },
  };
}

const SIGNAL = /* @__PURE__ */ accessor('signal');
const PREVIOUS = /* @__PURE__ */ accessor('previous');

export function createContext<V>(state: ContextState<V>): LruLoadContext<V> {
  const context = {} as LruLoadContext<V>;
  Object.defineProperty(context, STATE, { value: state, writable: true, configurable: true });
  Object.defineProperty(context, 'signal', SIGNAL);
  return Object.defineProperty(context, 'previous', PREVIOUS);
}
