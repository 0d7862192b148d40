/** The cache's contract on a plain array, least recent first. */
export class Model {
  entries = [];
  removed = [];
  stats = { hits: 0, misses: 0, evictions: 0 };

  constructor(options) {
    this.options = { max: Infinity, maxWeight: Infinity, ttl: Infinity, ...options };
  }

  get weight() {
    return this.entries.reduce((sum, entry) => sum + entry.weight, 0);
  }

  entry(key) {
    return this.entries.find((entry) => entry.key === key || Object.is(entry.key, key));
  }

  isExpired(entry) {
    return entry.ttl < Infinity && this.options.now() - entry.start >= entry.ttl;
  }

  remove(entry, reason, report = true) {
    this.entries.splice(this.entries.indexOf(entry), 1);
    if (report) this.removed.push([entry.value, entry.key, reason]);
  }

  live(key) {
    const entry = this.entry(key);
    if (!entry || !this.isExpired(entry)) return entry;
    this.remove(entry, 'expired');
  }

  use(key) {
    const entry = this.live(key);
    this.stats[entry ? 'hits' : 'misses']++;
    if (!entry) return undefined;
    this.remove(entry, '', false);
    this.entries.push(entry);
    if (this.options.sliding) entry.start = this.options.now();
    return entry;
  }

  get = (key) => this.use(key)?.value;
  peek = (key) => this.live(key)?.value;
  has = (key) => !!this.live(key);

  remainingTtl(key) {
    const entry = this.live(key);
    return entry && entry.start + entry.ttl - this.options.now();
  }

  set(key, value, { ttl = this.options.ttl } = {}) {
    const weight = this.options.weigh?.(value, key) ?? 0;
    const fits = weight <= this.options.maxWeight;
    const old = this.entry(key);
    if (old) {
      const reason = this.isExpired(old) ? 'expired' : 'replaced';
      this.remove(old, reason, !fits || old.value !== value);
    }
    const now = this.options.now();
    if (fits) this.entries.push({ key, value, weight, ttl, start: now, written: now });
    this.trim();
  }

  getOrInsertComputed(key, compute, options) {
    const entry = this.use(key);
    if (entry) return entry.value;
    const value = compute(key);
    this.set(key, value, options);
    return value;
  }

  delete(key) {
    const entry = this.live(key);
    if (entry) this.remove(entry, 'deleted');
    return !!entry;
  }

  clear() {
    while (this.entries.length) this.remove(this.entries[0], 'cleared');
  }

  expired() {
    return this.entries
      .filter((entry) => this.isExpired(entry))
      .sort((a, b) => a.start + a.ttl - (b.start + b.ttl));
  }

  purgeExpired() {
    const expired = this.expired();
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

  toJSON() {
    for (const { key } of [...this.entries]) this.live(key);
    return this.entries.map(({ key, value }) => [key, value]);
  }
}
