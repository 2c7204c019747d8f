import { Search } from 'lucide-react';
import * as Aria from 'react-aria-components';
import { Labelled, type PropsOf, splitField } from './field.tsx';

type TextFieldProps = PropsOf<Aria.TextFieldProps> & {
  placeholder?: string;
  /** Makes it a text area of this height. */
  rows?: number;
};

export function TextField({ placeholder, rows, ...props }: TextFieldProps) {
  const { root, labels } = splitField(props);
  return (
    <Aria.TextField {...root}>
      <Labelled {...labels}>
        {rows ? (
          <Aria.TextArea rows={rows} placeholder={placeholder} className="control py-2" />
        ) : (
          <Aria.Input placeholder={placeholder} className="control" />
        )}
      </Labelled>
    </Aria.TextField>
  );
}

type NumberFieldProps = PropsOf<Aria.NumberFieldProps, 'value' | 'onChange'> & {
  /** Null is an empty field. */
  value?: number | null;
  onChange?: (value: number | null) => void;
  /** Shown after the number, such as "s". */
  unit?: string;
};

export function NumberField({ value, onChange, unit, ...props }: NumberFieldProps) {
  const { root, labels } = splitField(props);
  return (
    <Aria.NumberField
      isWheelDisabled
      {...root}
      value={value === null ? NaN : value}
      onChange={(next) => onChange?.(Number.isNaN(next) ? null : next)}
    >
      <Labelled {...labels}>
        <div className="flex items-center gap-2">
          <Aria.Input className="control tabular-nums" />
          {unit && <span className="shrink-0 text-muted">{unit}</span>}
        </div>
      </Labelled>
    </Aria.NumberField>
  );
}

export function SearchField(props: PropsOf<Aria.SearchFieldProps>) {
  const { root, labels } = splitField(props);
  return (
    <Aria.SearchField {...root}>
      <Labelled {...labels} isLabelHidden>
        <div className="relative">
          <Search aria-hidden className="absolute top-3 left-3 size-5 text-muted" />
          <Aria.Input placeholder={props.label} className="control pl-10" />
        </div>
      </Labelled>
    </Aria.SearchField>
  );
}
