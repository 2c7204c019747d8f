/** Who does what at one physical place. */
export interface Station {
  readonly number: number;
  readonly workers: readonly string[];
  /** In an order in which they can be done. */
  readonly tasks: readonly string[];
}

export interface TimedStation extends Station {
  /** Seconds per unit, unrounded. */
  readonly time: number;
}

export interface Plan {
  /** The stations in use, in line order. */
  readonly stations: readonly TimedStation[];
  readonly cycleTime: number;
}

/** Who is on the line, in line order. */
export function crewOf({ stations }: Plan): string[] {
  return stations.flatMap(({ workers }) => workers);
}
