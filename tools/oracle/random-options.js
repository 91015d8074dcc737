/** Makes options that fit a rule's JSON schema, more or less: callers let ESLint have the last word. */
export function randomOptions(schema, random) {
  const root = Array.isArray(schema) ? { type: "array", items: schema } : schema;
  const pick = items => items[random(items.length)];

  function make(node) {
    if (node.$ref) return make(node.$ref.split("/").slice(1).reduce((owner, key) => owner[key], root));
    if (node.enum) return pick(node.enum);
    if ("const" in node) return node.const;
    const { anyOf, oneOf, ...rest } = node;
    if (anyOf ?? oneOf) return make({ ...rest, ...pick(anyOf ?? oneOf) });
    switch (Array.isArray(node.type) ? pick(node.type) : node.type ?? (node.items ? "array" : "object")) {
      case "boolean": return random(2) === 0;
      case "integer": case "number": return (node.minimum ?? 0) + random(4);
      case "string": return pick(["a", "foo", "bar", "^_", "x", "Foo"]);
      case "null": return null;
      case "array":
        return Array.isArray(node.items)
          ? node.items.slice(0, node.items.length - (random(4) === 0 ? 1 : 0)).map(make)
          : Array.from({ length: node.minItems > 1 ? node.minItems : 1 + random(2) }, () => make(node.items ?? {}));
      default: {
        const entries = Object.entries(node.properties ?? {});
        const chosen = entries.filter(([key]) => node.required?.includes(key) || random(Math.max(2, entries.length >> 2)) === 0);
        return Object.fromEntries(chosen.map(([key, value]) => [key, make(value)]));
      }
    }
  }

  return make(root);
}
