// A persistent map from natural numbers, so that a model and those made from it share their facts.

/** A digital search tree, which branches on one bit of the key at each level, lowest first. */
export type IntMap<T> =
  | { readonly key: number; readonly value: T; readonly zero: IntMap<T>; readonly one: IntMap<T> }
  | undefined;

export function lookUp<T>(map: IntMap<T>, key: number): T | undefined {
  for (let bits = key; map && map.key !== key; bits >>>= 1) map = bits & 1 ? map.one : map.zero;
  return map?.value;
}

export function insert<T>(map: IntMap<T>, key: number, value: T, bits = key): IntMap<T> {
  if (!map || map.key === key) return { key, value, zero: map?.zero, one: map?.one };
  return bits & 1
    ? {
        key: map.key,
        value: map.value,
        zero: map.zero,
        one: insert(map.one, key, value, bits >>> 1),
      }
    : {
        key: map.key,
        value: map.value,
        zero: insert(map.zero, key, value, bits >>> 1),
        one: map.one,
      };
}

export function valuesOf<T>(map: IntMap<T>): T[] {
  return map ? [map.value, ...valuesOf(map.zero), ...valuesOf(map.one)] : [];
}
