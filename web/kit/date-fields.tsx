import { parseDate, parseTime } from '@internationalized/date';
import { CalendarDays, ChevronLeft, ChevronRight } from 'lucide-react';
import * as Aria from 'react-aria-components';
import { Button } from './button.tsx';
import { type FieldProps, Labelled, splitField } from './field.tsx';
import { Popover } from './popover.tsx';

interface TextualProps extends FieldProps {
  value: string | null;
  onChange: (value: string | null) => void;
  name?: string;
  isRequired?: boolean;
  isDisabled?: boolean;
}

function Segments({ className }: { className: string }) {
  return (
    <Aria.DateInput className={className}>
      {(segment) => (
        <Aria.DateSegment
          segment={segment}
          className="rounded py-1 tabular-nums outline-none! data-focused:bg-brand data-focused:text-white! data-placeholder:text-muted not-data-[type=literal]:px-1"
        />
      )}
    </Aria.DateInput>
  );
}

/** A month to pick from. Inside a DateField it needs no props. */
export function Calendar(props: Aria.CalendarProps<Aria.DateValue>) {
  return (
    <Aria.Calendar {...props} className="p-1.5">
      <div className="mb-1 flex items-center justify-between">
        <Button slot="previous" variant="quiet" icon={ChevronLeft} />
        <Aria.Heading className="font-bold first-letter:uppercase" />
        <Button slot="next" variant="quiet" icon={ChevronRight} />
      </div>
      <Aria.CalendarGrid className="[&_th]:text-sm [&_th]:text-muted">
        {(date) => (
          <Aria.CalendarCell
            date={date}
            className="grid size-11 cursor-pointer place-items-center rounded-full tabular-nums hover:bg-brand-soft data-disabled:cursor-default data-disabled:opacity-35 data-outside-month:invisible data-selected:bg-brand data-selected:font-bold data-selected:text-white"
          />
        )}
      </Aria.CalendarGrid>
    </Aria.Calendar>
  );
}

/** Values are calendar dates, such as 2026-03-02. */
export function DateField({
  value,
  onChange,
  min,
  max,
  ...props
}: TextualProps & { min?: string; max?: string }) {
  const { root, labels } = splitField(props);
  return (
    <Aria.DatePicker
      {...root}
      value={value ? parseDate(value) : null}
      minValue={min ? parseDate(min) : null}
      maxValue={max ? parseDate(max) : null}
      onChange={(date) => onChange(date?.toString() ?? null)}
    >
      <Labelled {...labels}>
        <Aria.Group className="control flex items-center pr-0.5 pl-2">
          <Segments className="flex-1 whitespace-nowrap" />
          <Button variant="quiet" size="small" icon={CalendarDays} />
        </Aria.Group>
      </Labelled>
      <Popover placement="bottom start">
        <Aria.Dialog className="outline-none">
          <Calendar />
        </Aria.Dialog>
      </Popover>
    </Aria.DatePicker>
  );
}

/** Values are times of day, such as 09:30. The API's end of the day, 24:00, shows as 23:59. */
export function TimeField({ value, onChange, ...props }: TextualProps) {
  const { root, labels } = splitField(props);
  return (
    <Aria.TimeField
      {...root}
      hourCycle={24}
      shouldForceLeadingZeros
      value={value ? parseTime(value === '24:00' ? '23:59' : value) : null}
      onChange={(time) => onChange(time?.toString().slice(0, 5) ?? null)}
    >
      <Labelled {...labels}>
        <Segments className="control flex items-center px-2" />
      </Labelled>
    </Aria.TimeField>
  );
}
