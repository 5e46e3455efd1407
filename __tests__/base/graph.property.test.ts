import fc from 'fast-check';
import { stronglyConnected } from '../../src/base/graph.js';

const graphs = fc.array(fc.array(fc.nat(7), { maxLength: 3 }), { minLength: 8, maxLength: 8 });

test('two items share a component exactly if each reaches the other, and a component follows those that it reaches', () => {
  const property = fc.property(graphs, (graph) => {
    const reachedFrom = (start) => {
      const reached = new Set([start]);
      for (const item of reached) for (const next of graph[item]) reached.add(next);
      return reached;
    };
    const components = stronglyConnected(0, (item) => graph[item]);
    const placeOf = (item) => components.findIndex((members) => members.includes(item));
    expect(components.flat().sort()).toEqual([...reachedFrom(0)].sort());
    for (const item of reachedFrom(0)) {
      for (const other of reachedFrom(item))
        expect(Math.sign(placeOf(item) - placeOf(other))).toBe(reachedFrom(other).has(item) ? 0 : 1);
    }
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
});
