/* The classes written the plain way, over one array in iteration order. */

function need(condition, ErrorClass) {
  if (!condition) throw new ErrorClass();
}

class Reference {
  items = [];
  changes = 0;
  isDestroyed = false;

  /** Every add, removal and reordering goes through here. */
  edit(start, count, added = []) {
    if (added.length > 0) this.needAlive();
    const removed = this.items.splice(start, count, ...added);
    if (removed.length + added.length > 0) this.changes++;
    return removed;
  }
  needAlive() {
    need(!this.isDestroyed, TypeError);
  }
  needSize(size) {
    need(this.size >= size, RangeError);
  }
  /** Wraps a callback so that a change which it makes throws. */
  watch(callback) {
    need(typeof callback === "function", TypeError);
    return (...args) => {
      const { changes } = this;
      const result = callback(...args.slice(0, 2));
      need(changes === this.changes, TypeError);
      return result;
    };
  }
  read(iterable) {
    this.needAlive();
    const items = [...iterable];
    this.needAlive();
    return items;
  }
  iterate(step) {
    let isDone = false;
    return Iterator.from({
      next: () => {
        const found = isDone ? [] : step();
        isDone = found.length === 0;
        return { value: found[0], done: isDone };
      },
    });
  }
  walk(indexOf) {
    const { changes } = this;
    let n = 0;
    return this.iterate(() => {
      need(changes === this.changes, TypeError);
      return n < this.size ? [this.items.at(indexOf(n++))] : [];
    });
  }
  printLines(header, items) {
    for (const line of [header, ...items.map((item) => `\t${String(item)}`)]) {
      console.log(line);
    }
  }

  get size() {
    return this.items.length;
  }
  isEmpty = () => this.size === 0;
  values = () => this.walk((n) => n);
  [Symbol.iterator] = this.values;
  reversed = () => this.walk((n) => -1 - n);
  drain = () => this.iterate(() => this.edit(0, 1));
  forEach = (callback) => this.items.forEach(this.watch(callback));
  toArray = () => [...this.items];
  toJSON = this.toArray;
  at = (index) => this.items.at(index);
  equals(other, same = Object.is) {
    need(typeof other?.[Symbol.iterator] === "function", TypeError);
    need(typeof same === "function", TypeError);
    const { changes } = this;
    let index = 0;
    let isSame = true;
    for (const value of other) {
      need(changes === this.changes, TypeError);
      isSame = index < this.size && !!same(this.items[index++], value);
      if (!isSame) break;
    }
    need(changes === this.changes, TypeError);
    return isSame && index === this.size;
  }
  clear = () => void this.edit(0, Infinity);
  destroy = () => void (this.clear(), this.isDestroyed = true);
}

export class ReferenceStack extends Reference {
  constructor(options) {
    super();
    this.bucketSize = options.bucketSize ?? 1024;
  }
  static from(items, options) {
    return Object.assign(new this(options), { items: [...items] });
  }
  get bucketCount() {
    return Math.ceil(this.size / this.bucketSize);
  }
  clone = () => ReferenceStack.from(this.items, this);
  print = () => this.printLines("stack is:", this.items);
  push = (value) => void this.edit(0, 0, [value]);
  pushAll = (items) => void this.edit(0, 0, this.read(items).reverse());
  tryPop = () => this.edit(0, 1)[0];
  pop = () => (this.needSize(1), this.tryPop());
  top = () => (this.needSize(1), this.items[0]);
  tryTop = () => this.items[0];
  swap() {
    this.needSize(2);
    this.edit(0, 2, [this.items[1], this.items[0]]);
  }
}

export class ReferenceSqueue extends Reference {
  header = "squeue is:";

  constructor(options) {
    super();
    this.limit = options.maxSize ?? Infinity;
    this.onDrop = options.onDrop;
    this.merge = options.merge ?? ((a, b) => {
      need(typeof a === "string" && typeof b === "string", TypeError);
      return a + b;
    });
  }
  static from(items, options) {
    const squeue = new this(options);
    squeue.addAllBack(items);
    return squeue;
  }
  get maxSize() {
    return this.limit;
  }
  set maxSize(limit) {
    need(typeof limit === "number", TypeError);
    need(
      limit === Infinity || (Number.isInteger(limit) && limit > 0),
      RangeError,
    );
    this.limit = limit;
    this.report(this.edit(0, this.size - limit));
  }
  report(drops) {
    const errors = drops.flatMap((value) => {
      try {
        return this.onDrop?.(value), [];
      } catch (error) {
        return [error];
      }
    });
    if (errors.length > 0) throw errors[0];
  }
  /** The same behind a Proxy, since random steps never fail eleven times in a row. */
  leaveWhile(isBack, predicate) {
    const holds = this.watch(predicate);
    const index = isBack ? -1 : 0;
    const left = [];
    try {
      while (this.size > 0 && holds(this.at(index))) {
        left.push(...this.edit(index, 1));
      }
    } catch (error) {
      if (left.length === 0) throw error;
      if (isBack) this.edit(Infinity, 0, left.reverse());
      else this.edit(0, 0, left);
      this.report(this.edit(0, this.size - this.maxSize));
      throw error;
    }
    return left;
  }
  coalesce(isBack, value, predicate, merge = this.merge) {
    need(
      typeof predicate === "function" && typeof merge === "function",
      TypeError,
    );
    const step = this.watch((...pair) =>
      predicate(...pair) && [merge(...pair)]
    );
    let merges = 0;
    for (; merges < this.size; merges++) {
      const merged = isBack
        ? step(this.at(-1 - merges), value)
        : step(value, this.at(merges));
      if (!merged) break;
      [value] = merged;
    }
    if (merges > 0) this.edit(isBack ? -merges : 0, merges, [value]);
    else this[isBack ? "addBack" : "addFront"](value);
    return merges;
  }
  isLegal(direction) {
    if (direction === "f" || direction === "r") return true;
    console.error(`Error, illegal direction ${direction}`);
    return false;
  }
  resolve(index, last) {
    const resolved = index < 0 ? index + this.size : index;
    need(Number.isInteger(index), RangeError);
    need(resolved >= 0 && resolved <= last, RangeError);
    return resolved;
  }
  mergeAt(start, direction = "f", merge = this.merge) {
    if (typeof direction === "function") [direction, merge] = ["f", direction];
    if (!this.isLegal(direction)) return;
    const watched = this.watch(merge);
    this.needSize(2);
    const [a, b] = this.items.slice(start);
    this.edit(start, 2, [direction === "f" ? watched(a, b) : watched(b, a)]);
  }
  mergeWhile(start, predicate, merge = this.merge) {
    const [holds] = [this.watch(predicate), this.watch(merge)];
    let merges = 0;
    const { items } = this;
    for (; this.size > 1 && holds(items.at(start), items.at(start + 1));) {
      this.mergeAt(start, "f", merge);
      merges++;
    }
    return merges;
  }

  clone = () => this.constructor.from(this.items, this);
  nuke = this.clear;
  print(direction = "f") {
    if (!this.isLegal(direction)) return;
    const items = direction === "f" ? this.items : this.items.toReversed();
    this.printLines(this.header, items);
  }
  addFront = (value) => this.addAllFront([value]);
  addBack = (value) => this.addAllBack([value]);
  addAllFront(items) {
    this.edit(0, 0, this.read(items));
    this.report(this.edit(this.maxSize, Infinity).reverse());
  }
  addAllBack(items) {
    this.edit(Infinity, 0, this.read(items));
    this.report(this.edit(0, this.size - this.maxSize));
  }
  tryLeaveFront = () => this.edit(0, 1)[0];
  tryLeaveBack = () => this.edit(-1, 1)[0];
  leaveFront = () => (this.needSize(1), this.tryLeaveFront());
  leaveBack = () => (this.needSize(1), this.tryLeaveBack());
  peekFront = () => (this.needSize(1), this.at(0));
  peekBack = () => (this.needSize(1), this.at(-1));
  tryPeekFront = () => this.at(0);
  tryPeekBack = () => this.at(-1);
  leaveFrontWhile = (predicate) => this.leaveWhile(false, predicate);
  leaveBackWhile = (predicate) => this.leaveWhile(true, predicate);
  coalesceFront = (...args) => this.coalesce(false, ...args);
  coalesceBack = (...args) => this.coalesce(true, ...args);
  remove(value) {
    const index = this.items.findIndex((item) => [item].includes(value));
    return index !== -1 && (this.edit(index, 1), true);
  }
  removeFirst(predicate) {
    const index = this.findIndex(predicate);
    return index === -1 ? undefined : this.edit(index, 1)[0];
  }
  mergeFront = (...args) => this.mergeAt(0, ...args);
  mergeBack = (...args) => this.mergeAt(-2, ...args);
  mergeFrontWhile = (...args) => this.mergeWhile(0, ...args);
  mergeBackWhile = (...args) => this.mergeWhile(-2, ...args);
  slice = (...args) => this.items.slice(...args);
  includes = (...args) => this.items.includes(...args);
  indexOf = (...args) => this.items.indexOf(...args);
  find = (predicate) => this.items.find(this.watch(predicate));
  findIndex = (predicate) => this.items.findIndex(this.watch(predicate));
  findLast = (predicate) => this.items.findLast(this.watch(predicate));
  findLastIndex = (predicate) =>
    this.items.findLastIndex(this.watch(predicate));
  set(index, value) {
    this.items[this.resolve(index, this.size - 1)] = value;
  }
  insertAt(index, value) {
    this.needAlive();
    this.splice(this.resolve(index, this.size), 0, value);
  }
  removeAt = (index) => this.edit(this.resolve(index, this.size - 1), 1)[0];
  splice(...args) {
    const added = args.slice(2);
    const { length } = [...this.items].splice(...args);
    if (added.length > 0) this.needAlive();
    need(this.size - length + added.length <= this.maxSize, RangeError);
    return this.edit(args[0], length, added);
  }
  reverse() {
    if (this.size > 1) this.edit(0, Infinity, this.items.toReversed());
  }
  rotate(steps = 1) {
    need(Number.isInteger(steps), RangeError);
    const cut = -steps % this.size;
    if (cut) this.edit(0, 0, this.edit(cut, Infinity));
  }
  retain(predicate) {
    const keep = this.items.map(this.watch(predicate));
    const kept = this.items.filter((_, index) => keep[index]);
    if (kept.length < this.size) this.edit(0, Infinity, kept);
  }
}

export class ReferenceWindow extends ReferenceSqueue {
  header = "window is:";
  set = undefined;
  constructor(options) {
    super(options);
    this.summarize = options.summarize;
  }
  addBack = (value) => {
    this.summarize?.(value);
    this.addAllBack([value]);
  };
  merged() {
    this.needSize(1);
    const { summarize = (item) => item, merge } = this;
    return this.items.map((item) => summarize(item)).reduce((a, b) =>
      merge(a, b)
    );
  }
  tryMerged = () => this.isEmpty() ? undefined : this.merged();
}
