"use strict";

module.exports = {
  /** Visits reachable segments depth first, each after all that lead to it other than by a loop. */
  traverseSegments(optionsOrCallback, maybeCallback) {
    const callback = maybeCallback ?? optionsOrCallback;
    const { first = this.initialSegment, last } = (maybeCallback && optionsOrCallback) || {};
    const visited = new Set();
    const skipped = new Set();
    const pending = [first];
    const allBefore = (segment, set) => segment.prevSegments.every(previous => set.has(previous) || segment.isLoopedPrevSegment(previous));
    let isBroken = false;
    while (pending.length > 0 && !isBroken) {
      const segment = pending.pop();
      if (visited.has(segment) || (segment !== first && !allBefore(segment, visited))) continue;
      visited.add(segment);
      if (segment !== first && skipped.size > 0 && allBefore(segment, skipped)) {
        skipped.add(segment);
      } else {
        callback.call(this, segment, { skip: () => void skipped.add(segment), break() { isBroken = true; } });
        if (segment === last) skipped.add(segment);
      }
      pending.push(...segment.nextSegments.toReversed());
    }
  },
};
