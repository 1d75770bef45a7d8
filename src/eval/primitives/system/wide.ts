// Arithmetic on about 106 bits, after Dekker, "A Floating-Point Technique for Extending the
// Available Precision" (1971).

/** The unevaluated sum of two doubles. `high` is that sum, rounded. */
export interface Wide {
  readonly high: number;
  readonly low: number;
}

/** `low` must be the smaller. */
export function wide(high: number, low: number): Wide {
  const rounded = high + low;
  return { high: rounded, low: low - (rounded - high) };
}

/** What rounding took from `sum`, which is `a + b`. */
export function sumError(a: number, b: number, sum: number): number {
  const part = sum - a;
  return a - (sum - part) + (b - part);
}

const SPLITTER = 2 ** 27 + 1;

/** What rounding took from `product`, which is `a * b`. Halves of 26 bits multiply exactly. */
export function productError(a: number, b: number, product: number): number {
  const aHigh = a * SPLITTER - (a * SPLITTER - a);
  const bHigh = b * SPLITTER - (b * SPLITTER - b);
  return (
    aHigh * bHigh - product + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh)
  );
}

export function add(a: Wide, b: Wide): Wide {
  const sum = a.high + b.high;
  return wide(sum, sumError(a.high, b.high, sum) + a.low + b.low);
}

export function multiply(a: Wide, b: Wide): Wide {
  const product = a.high * b.high;
  return wide(product, productError(a.high, b.high, product) + a.high * b.low + a.low * b.high);
}

export const scale = (a: Wide, factor: number): Wide => multiply(a, { high: factor, low: 0 });

export function divide(a: Wide, b: Wide): Wide {
  const quotient = a.high / b.high;
  return wide(quotient, add(a, scale(b, -quotient)).high / b.high);
}

/** The sum of a series whose term number `n` is the one before times `x` over `divisor(n)`. */
export function series(first: Wide, x: Wide, divisor: (n: number) => Wide): Wide {
  let sum = first;
  for (let n = 1, term = first; Math.abs(term.high) > 1e-33; n++) {
    term = divide(multiply(term, x), divisor(n));
    sum = add(sum, term);
  }
  return sum;
}
