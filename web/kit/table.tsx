import clsx from 'clsx';
import type { ReactNode } from 'react';

export interface Column<Row> {
  header: string;
  cell: (row: Row) => ReactNode;
  /** For a column of buttons, whose header only screen readers need. */
  isHeaderHidden?: boolean;
  isNumeric?: boolean;
  /** For the header and the cells, such as `max-sm:hidden`. */
  className?: string;
}

interface TableProps<Row> {
  label: string;
  /** The first column names the row. */
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  rowKey: (row: Row) => string | number;
  /** Keeps it for screen readers only, beside a picture of the same facts. */
  isHidden?: boolean;
}

export function Table<Row>({ label, columns, rows, rowKey, isHidden }: TableProps<Row>) {
  const classesOf = ({ isNumeric, className }: Column<Row>) =>
    clsx(
      'px-3 py-2.5 first:pl-4 last:pr-4',
      isNumeric ? 'text-right tabular-nums' : 'text-left',
      className,
    );
  return (
    // Focusable, so that a keyboard can scroll it sideways.
    <div
      role="group"
      aria-label={label}
      tabIndex={isHidden ? undefined : 0}
      className={isHidden ? 'sr-only' : 'relative overflow-x-auto rounded-card border bg-surface'}
    >
      <table className="w-full">
        <caption className="sr-only">{label}</caption>
        <thead className="text-sm text-muted">
          <tr>
            {columns.map((column, index) => (
              <th key={index} scope="col" className={clsx('font-semibold', classesOf(column))}>
                <span className={clsx(column.isHeaderHidden && 'sr-only')}>{column.header}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={rowKey(row)} className="border-t">
              {columns.map((column, index) =>
                index === 0 ? (
                  <th key={index} scope="row" className={clsx('font-semibold', classesOf(column))}>
                    {column.cell(row)}
                  </th>
                ) : (
                  <td key={index} className={classesOf(column)}>
                    {column.cell(row)}
                  </td>
                ),
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
