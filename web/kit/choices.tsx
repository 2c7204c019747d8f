import clsx from 'clsx';
import { Check, ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import { type FieldProps, Labelled, splitField } from './field.tsx';
import { OPTION_CLASSES, Popover } from './popover.tsx';

interface Option<Value extends string> {
  value: Value;
  label: string;
  description?: string;
  isDisabled?: boolean;
}

interface ChoiceProps<Value extends string> extends FieldProps {
  options: readonly Option<Value>[];
  value: Value | null;
  onChange: (value: Value) => void;
  name?: string;
  isRequired?: boolean;
  isDisabled?: boolean;
}

/** React Aria reports a bare key; this finds the typed value behind it. */
function chooser<Value extends string>(
  options: readonly Option<Value>[],
  onChange: (value: Value) => void,
) {
  return (key: Aria.Key | null) => {
    const chosen = options.find((option) => option.value === key);
    if (chosen) onChange(chosen.value);
  };
}

function Caption({ children, description }: { children: ReactNode; description?: ReactNode }) {
  return (
    <span className="min-w-0 flex-1">
      {children}
      {description && <span className="block text-sm font-normal text-muted">{description}</span>}
    </span>
  );
}

export function Select<Value extends string>({
  options,
  onChange,
  ...props
}: ChoiceProps<Value> & { placeholder?: string }) {
  const { root, labels } = splitField(props);
  return (
    <Aria.Select {...root} onChange={chooser(options, onChange)}>
      <Labelled {...labels}>
        <Aria.Button className="control flex cursor-pointer items-center gap-2 text-left">
          <Aria.SelectValue className="flex-1 truncate data-placeholder:text-muted">
            {({ isPlaceholder, selectedText, defaultChildren }) =>
              isPlaceholder ? defaultChildren : selectedText
            }
          </Aria.SelectValue>
          <ChevronDown aria-hidden className="size-5 shrink-0 text-muted" />
        </Aria.Button>
      </Labelled>
      <Popover placement="bottom start" className="min-w-(--trigger-width)">
        <Aria.ListBox className="outline-none!">
          {options.map(({ value, label, description, isDisabled }) => (
            <Aria.ListBoxItem
              key={value}
              id={value}
              textValue={label}
              isDisabled={isDisabled}
              className={clsx('group', OPTION_CLASSES)}
            >
              <Caption description={description}>{label}</Caption>
              <Check
                aria-hidden
                className="invisible size-4 text-brand group-data-selected:visible"
              />
            </Aria.ListBoxItem>
          ))}
        </Aria.ListBox>
      </Popover>
    </Aria.Select>
  );
}

const ROW =
  'group relative flex min-h-11 cursor-pointer items-center gap-3 py-1 data-disabled:cursor-not-allowed data-disabled:opacity-60';
const MARK =
  'shrink-0 border-2 border-line-strong group-data-focus-visible:focus-ring group-data-selected:border-brand';

export function RadioGroup<Value extends string>({
  options,
  onChange,
  ...props
}: ChoiceProps<Value> & { orientation?: 'horizontal' | 'vertical' }) {
  const { root, labels } = splitField(props);
  return (
    <Aria.RadioGroup {...root} onChange={chooser(options, onChange)}>
      <Labelled {...labels}>
        <div className={props.orientation === 'horizontal' ? 'flex flex-wrap gap-x-6' : undefined}>
          {options.map(({ value, label, description, isDisabled }) => (
            <Aria.RadioField key={value} value={value} isDisabled={isDisabled}>
              <Aria.RadioButton className={ROW}>
                <span
                  className={clsx(
                    MARK,
                    'size-6 rounded-full bg-surface group-data-selected:border-7',
                  )}
                />
                <Caption description={description}>{label}</Caption>
              </Aria.RadioButton>
            </Aria.RadioField>
          ))}
        </div>
      </Labelled>
    </Aria.RadioGroup>
  );
}

/** A compact radio group, for switching between a few views. */
export function Segmented<Value extends string>({
  options,
  onChange,
  ...props
}: ChoiceProps<Value>) {
  const { root, labels } = splitField(props);
  return (
    <Aria.RadioGroup {...root} orientation="horizontal" onChange={chooser(options, onChange)}>
      <Labelled {...labels}>
        <div className="flex w-fit max-w-full flex-wrap gap-1 rounded-xl bg-sunken p-1">
          {options.map(({ value, label, isDisabled }) => (
            <Aria.RadioField key={value} value={value} isDisabled={isDisabled}>
              <Aria.RadioButton className="relative flex min-h-9 cursor-pointer items-center rounded-lg border border-transparent px-3.5 text-sm font-semibold text-muted data-disabled:opacity-45 data-focus-visible:focus-ring data-selected:border-line-strong data-selected:bg-surface data-selected:text-ink">
                {label}
              </Aria.RadioButton>
            </Aria.RadioField>
          ))}
        </div>
      </Labelled>
    </Aria.RadioGroup>
  );
}

type ToggleProps<Base> = Omit<Base, 'children'> & { children?: ReactNode; description?: ReactNode };

export function Checkbox({
  children,
  description,
  ...props
}: ToggleProps<Aria.CheckboxFieldProps>) {
  return (
    <Aria.CheckboxField {...props}>
      <Aria.CheckboxButton className={ROW}>
        <span
          className={clsx(
            MARK,
            'grid size-6 place-items-center rounded-md bg-surface group-data-selected:bg-brand',
          )}
        >
          <Check
            aria-hidden
            strokeWidth={3.5}
            className="invisible size-4 text-white group-data-selected:visible"
          />
        </span>
        {children && <Caption description={description}>{children}</Caption>}
      </Aria.CheckboxButton>
    </Aria.CheckboxField>
  );
}

type CheckboxGroupProps<Value extends string> = Omit<ChoiceProps<Value>, 'value' | 'onChange'> & {
  value: readonly Value[];
  onChange: (values: Value[]) => void;
  orientation?: 'horizontal' | 'vertical';
};

export function CheckboxGroup<Value extends string>({
  options,
  value,
  onChange,
  orientation,
  ...props
}: CheckboxGroupProps<Value>) {
  const { root, labels } = splitField(props);
  const values = options.map((option) => option.value);
  return (
    <Aria.CheckboxGroup
      {...root}
      value={[...value]}
      onChange={(keys) => onChange(values.filter((key) => keys.includes(key)))}
    >
      <Labelled {...labels}>
        <div className={orientation === 'horizontal' ? 'flex flex-wrap gap-x-6' : undefined}>
          {options.map(({ label, ...option }) => (
            <Checkbox key={option.value} {...option}>
              {label}
            </Checkbox>
          ))}
        </div>
      </Labelled>
    </Aria.CheckboxGroup>
  );
}

export function Switch({ children, description, ...props }: ToggleProps<Aria.SwitchFieldProps>) {
  return (
    <Aria.SwitchField {...props}>
      <Aria.SwitchButton className={ROW}>
        <span
          className={clsx(
            MARK,
            'flex h-7 w-12 items-center rounded-full bg-line-strong px-0.5 transition-colors group-data-selected:bg-brand',
          )}
        >
          <span className="size-5 rounded-full bg-white transition-transform group-data-selected:translate-x-5" />
        </span>
        <Caption description={description}>{children}</Caption>
      </Aria.SwitchButton>
    </Aria.SwitchField>
  );
}
