import { median } from 'es-toolkit';

export async function secondsFor(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** Takes each measurement in turn, round after round, so that a noisy moment falls on all alike. */
export async function medians(runs: number, ...measurements: (() => Promise<number>)[]): Promise<number[]> {
  const results = measurements.map((): number[] => []);
  for (let run = 0; run < runs; run++) {
    for (const [index, measure] of measurements.entries()) results[index]?.push(await measure());
  }
  return results.map((values) => median(values));
}

export type Target = { atLeast: number } | { atMost: number };

export function report(
  what: string,
  [ours = 0, baseline = 0]: (number | undefined)[],
  unit: string,
  target?: Target,
): void {
  const ratio = ours / baseline;
  const shown = (value: number): string =>
    `${value.toLocaleString('en', { maximumSignificantDigits: 3 })} ${unit}`.padStart(13);
  const [isMet, goal] = !target
    ? []
    : 'atLeast' in target
      ? [ratio >= target.atLeast, `≥ ${target.atLeast}`]
      : [ratio <= target.atMost, `≤ ${target.atMost}`];

  const verdict = goal ? `  target ${goal}: ${isMet ? 'met' : 'MISSED'}` : '';
  console.log(
    `${what.padEnd(52)}${shown(ours)} against${shown(baseline)}  ${ratio.toFixed(2).padStart(6)}×${verdict}`,
  );
}
