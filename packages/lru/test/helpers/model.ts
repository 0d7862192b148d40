/** A simple model of the cache: an array of entries, least recently used first. */
export class Model {
  entries = [];
  /** Every value that was stored, and every expected call of `onRemove`. */
  stored = [];
  removed = [];
  stats = { hits: 0, misses: 0, evictions: 0 };

  constructor(options) {
    this.options = {
      max: 8_388_608,
      maxWeight: Infinity,
      ttl: Infinity,
      idleTtl: Infinity,
      staleIfError: 0,
      now: () => Date.now(),
      ...options,
    };
  }

  /** Called for each key whose running load must not be stored. */
  invalidate() {}

  /** Returns the keys that are being loaded or are in backoff. */
  loading() {
    return [];
  }

  get weight() {
    return this.entries.reduce((sum, entry) => sum + entry.weight, 0);
  }

  entry(key) {
    return this.entries.find((entry) => entry.key === key || Object.is(entry.key, key));
  }

  isExpired(entry) {
    return entry.deadline <= this.options.now();
  }

  isRemovable(entry) {
    return (
      this.isExpired(entry) && this.options.now() - entry.deadline >= this.options.staleIfError
    );
  }

  remove(entry, reason, report = true) {
    this.entries.splice(this.entries.indexOf(entry), 1);
    if (report) this.removed.push([entry.value, entry.key, reason]);
  }

  findUnexpired(key) {
    const entry = this.entry(key);
    if (!entry || !this.isExpired(entry)) return entry;
    if (this.isRemovable(entry)) this.remove(entry, 'expired');
  }

  use(key) {
    const entry = this.findUnexpired(key);
    this.stats[entry ? 'hits' : 'misses']++;
    if (!entry) return undefined;
    this.remove(entry, '', false);
    this.entries.push(entry);
    if (this.options.sliding) entry.deadline = this.options.now() + entry.ttl;
    if (this.options.idleTtl < Infinity) {
      entry.deadline = Math.min(entry.latest, this.options.now() + this.options.idleTtl);
    }
    return entry;
  }

  get = (key) => this.use(key)?.value;
  peek = (key) => this.findUnexpired(key)?.value;
  has = (key) => !!this.findUnexpired(key);

  remainingTtl(key) {
    const entry = this.findUnexpired(key);
    return entry && entry.deadline - this.options.now();
  }

  set(key, value, options) {
    this.write(key, value, options);
  }

  /** Returns whether the value was stored. */
  write(key, value, options) {
    const ttl = options?.ttl ?? this.options.ttlOf?.(value, key) ?? this.options.ttl;
    const now = this.options.now();
    return this.put({ key, value, ttl, deadline: now + ttl, latest: now + ttl, written: now });
  }

  put(entry) {
    const { key, value, ttl } = entry;
    entry.deadline = Math.min(entry.deadline, this.options.now() + this.options.idleTtl);
    entry.weight = this.options.weigh?.(value, key) ?? 0;
    const own = this.options.refreshAfterOf?.(value, key);
    entry.refreshAfter = Math.max(own ?? this.options.refreshAfter ?? Infinity, 0);
    const fits = entry.weight <= this.options.maxWeight && ttl > 0;
    const old = this.entry(key);
    const isAgain = fits && old?.value === value;
    if (old) this.remove(old, this.isExpired(old) ? 'expired' : 'replaced', !isAgain);
    if (fits) this.entries.push(entry);
    if (fits && !isAgain) this.stored.push(value);
    this.invalidate(key);
    this.trim();
    return fits;
  }

  getOrInsertComputed(key, compute, options) {
    const entry = this.use(key);
    if (entry) return entry.value;
    const value = compute(key);
    this.set(key, value, options);
    return value;
  }

  delete(key) {
    const entry = this.entry(key);
    const wasUnexpired = !!entry && !this.isExpired(entry);
    if (entry) this.remove(entry, wasUnexpired ? 'deleted' : 'expired');
    this.invalidate(key);
    return wasUnexpired;
  }

  deleteKeysWhere(test) {
    const keys = [...this.entries.map(({ key }) => key), ...this.loading()];
    return keys.filter((key) => test(key) && this.delete(key)).length;
  }

  deleteWhere(test) {
    const passed = this.entries.filter(({ key, value }) => test(value, key));
    return passed.filter(({ key }) => this.delete(key)).length;
  }

  clear() {
    for (const key of this.loading()) this.invalidate(key);
    while (this.entries.length) this.remove(this.entries[0], 'cleared');
  }

  expired() {
    return this.entries
      .filter((entry) => this.isExpired(entry))
      .sort((a, b) => a.deadline - b.deadline);
  }

  purgeExpired() {
    const expired = this.expired().filter((entry) => this.isRemovable(entry));
    for (const entry of expired) this.remove(entry, 'expired');
    return expired.length;
  }

  resize(bounds) {
    Object.assign(this.options, bounds);
    this.trim();
  }

  trim() {
    while (this.entries.length > this.options.max || this.weight > this.options.maxWeight) {
      const [expired] = this.expired();
      this.remove(expired ?? this.entries[0], expired ? 'expired' : 'evicted');
      if (!expired) this.stats.evictions++;
    }
  }

  dump() {
    const { now, sliding, idleTtl, refreshAfter = Infinity, refreshAfterOf } = this.options;
    const entries = this.entries
      .filter((entry) => !this.isExpired(entry))
      .map(({ key, value, deadline, latest, ttl, written }) => ({
        key,
        value,
        expiresAt: deadline < Infinity ? deadline : null,
        ttl: sliding && deadline < Infinity ? ttl : null,
        writtenAt: refreshAfter < Infinity || refreshAfterOf ? written : null,
        ...(idleTtl < Infinity && { latestAt: latest < Infinity ? latest : null }),
      }));
    return { version: 1, time: now(), entries };
  }

  restore({ time, entries }) {
    const back = Math.max(time - this.options.now(), 0);
    for (const { key, value, expiresAt, ttl, writtenAt, latestAt } of entries) {
      const deadline = (expiresAt ?? Infinity) - back;
      const entry = { key, value, ttl: ttl ?? Infinity, deadline, written: writtenAt - back };
      entry.latest = (latestAt ?? Infinity) - back;
      if (!this.isExpired(entry)) this.put(entry);
    }
  }

  toJSON() {
    if (this.options.staleIfError) this.purgeExpired();
    for (const { key } of [...this.entries]) this.findUnexpired(key);
    return this.dump().entries.map(({ key, value }) => [key, value]);
  }
}
