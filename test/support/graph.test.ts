import fc from "fast-check";
import { expect, it } from "vitest";
import { stronglyConnected } from "../../src/support/graph.ts";

const upTo = (length: number): number[] => Array.from({ length }, (_, index) => index);

it("groups exactly the nodes that reach each other, dependencies first", () => {
  const graphs = fc.array(fc.array(fc.nat(7), { maxLength: 3 }), { minLength: 8, maxLength: 8 });
  const property = fc.property(graphs, (edges) => {
    const reach = edges.map((successors) => {
      const reached = new Set(successors);
      for (const node of reached) edges[node]!.forEach((next) => reached.add(next));
      return reached;
    });
    const components = stronglyConnected(upTo(8), (node) => edges[node]!);
    const place = (node: number): number =>
      components.findIndex(({ members }) => members.includes(node));
    expect(components.flatMap(({ members }) => members).sort()).toEqual(upTo(8));
    for (const a of upTo(8)) {
      expect(components[place(a)]!.recursive).toBe(reach[a]!.has(a));
      for (const b of reach[a]!)
        expect(Math.sign(place(a) - place(b))).toBe(reach[b]!.has(a) ? 0 : 1);
    }
  });
  fc.assert(property, { seed: 1 });
});

it("follows a chain that is deeper than the stack", () => {
  expect(stronglyConnected(upTo(50_000), (node) => [node + 1])[0]).toEqual({
    members: [49_999],
    recursive: false,
  });
});
