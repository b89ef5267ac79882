/** How far apart two numbers may be. Each limit is inclusive, and meeting any one is enough. */
export interface Tolerance {
  /** The largest difference. */
  readonly absolute?: number;
  /** The largest difference, as a share of the larger magnitude. */
  readonly relative?: number;
  /** The most steps from one representable number to the next. */
  readonly ulps?: number;
}

export function isWithin(first: number, second: number, tolerance: Tolerance): boolean {
  if (first === second) return true;
  if (!Number.isFinite(first) || !Number.isFinite(second)) return false;
  const { absolute = 0, relative = 0, ulps = 0 } = tolerance;
  const distance = Math.abs(first - second);
  const magnitude = Math.max(Math.abs(first), Math.abs(second));
  return (
    distance <= absolute ||
    distance <= relative * magnitude ||
    (ulps > 0 && stepsBetween(first, second) <= ulps)
  );
}

function stepsBetween(first: number, second: number): bigint {
  const steps = rankOf(first) - rankOf(second);
  return steps < 0n ? -steps : steps;
}

/** The bits of a positive double, read as an integer, count the doubles below it. */
function rankOf(value: number): bigint {
  const rank = new DataView(new ArrayBuffer(8));
  rank.setFloat64(0, Math.abs(value));
  return value < 0 ? -rank.getBigInt64(0) : rank.getBigInt64(0);
}
