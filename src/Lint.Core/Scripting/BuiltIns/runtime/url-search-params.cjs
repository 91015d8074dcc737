"use strict";

const decode = text => text.replaceAll("+", " ").replace(/(?:%[\da-f]{2})+/gi, escaped => Buffer.from(escaped.replaceAll("%", ""), "hex").toString());
const encode = text => encodeURIComponent(text)
  .replace(/[!'()~]/g, character => `%${character.charCodeAt(0).toString(16).toUpperCase()}`)
  .replaceAll("%20", "+");

module.exports = class URLSearchParams {
  #pairs;
  #onChange;

  constructor(source = "", onChange = undefined) {
    this.#onChange = onChange;
    this.#pairs = typeof source === "object"
      ? [...source[Symbol.iterator] ? source : Object.entries(source)].map(pair => pair.map(String))
      : String(source).replace(/^\?/, "").split("&").filter(Boolean).map(pair => /^([^=]*)=?(.*)$/s.exec(pair).slice(1).map(decode));
  }

  #replace(pairs) {
    this.#pairs = pairs;
    this.#onChange?.(this.toString());
  }

  get size() { return this.#pairs.length; }
  get(name) { return this.getAll(name)[0] ?? null; }
  getAll(name) { return this.#pairs.filter(([key]) => key === name).map(([, value]) => value); }
  has(name) { return this.get(name) !== null; }
  append(name, value) { this.#replace([...this.#pairs, [String(name), String(value)]]); }
  delete(name) { this.#replace(this.#pairs.filter(([key]) => key !== name)); }
  set(name, value) {
    const index = this.#pairs.findIndex(([key]) => key === name);
    this.#replace(this.#pairs.filter(([key]) => key !== name).toSpliced(index < 0 ? this.size : index, 0, [String(name), String(value)]));
  }

  sort() { this.#replace(this.#pairs.toSorted(([a], [b]) => a < b ? -1 : Number(a > b))); }
  forEach(callback) { this.#pairs.forEach(([key, value]) => callback(value, key, this)); }
  keys() { return this.#pairs.map(([key]) => key).values(); }
  values() { return this.#pairs.map(([, value]) => value).values(); }
  entries() { return this.#pairs.values(); }
  [Symbol.iterator]() { return this.entries(); }
  toString() { return this.#pairs.map(pair => pair.map(encode).join("=")).join("&"); }
};
