const DATE_STYLES = {
  /** 2 Mar 2026 */
  medium: { day: 'numeric', month: 'short', year: 'numeric' },
  /** Monday 2 March */
  long: { weekday: 'long', day: 'numeric', month: 'long' },
  /** Mon 2 Mar */
  short: { weekday: 'short', day: 'numeric', month: 'short' },
} as const satisfies Record<string, Intl.DateTimeFormatOptions>;

type DateStyle = keyof typeof DATE_STYLES | Intl.DateTimeFormatOptions;

/** Local dates and numbers. Instants are shown in `timeZone`, which is the centre's. */
export function createFormats(locale: string, timeZone: string | undefined) {
  const clock = { hour: '2-digit', minute: '2-digit', hourCycle: 'h23', timeZone } as const;
  const number = (value: number, maximumFractionDigits = 2) =>
    value.toLocaleString(locale, { maximumFractionDigits });
  const collator = new Intl.Collator(locale, { numeric: true });
  return {
    number,
    seconds: (value: number, digits = 2) => `${number(value, digits)}\u00a0s`,
    /** From a share: 0.25 is 25%. */
    percent: (share: number, maximumFractionDigits = 0) =>
      share.toLocaleString(locale, { style: 'percent', maximumFractionDigits }),
    /** A calendar date (2026-03-02). It is read and written in UTC, so no zone can shift it. */
    date: (date: string, style: DateStyle = 'medium') =>
      new Date(`${date}T00:00:00Z`).toLocaleDateString(locale, {
        ...(typeof style === 'string' ? DATE_STYLES[style] : style),
        timeZone: 'UTC',
      }),
    /** An instant's date and time of day. */
    dateTime: (instant: string) =>
      new Date(instant).toLocaleString(locale, { ...DATE_STYLES.medium, ...clock }),
    /** From one time of day to another. */
    hours: (from: string, until: string) => `${from}–${until}`,
    /** The order of texts in a list: W2 comes before W10. */
    compare: (a: string, b: string) => collator.compare(a, b),
    list: (items: readonly string[], type: Intl.ListFormatType = 'conjunction') =>
      new Intl.ListFormat(locale, { type }).format(items),
  };
}
