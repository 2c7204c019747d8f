import { useLocale, useTranslations } from 'next-intl';
import { useState } from 'react';
import { TextField } from '../kit/index.ts';
import { readSeconds, secondsWriter } from './seconds.ts';

interface SecondsFieldProps {
  label: string;
  description?: string;
  className?: string;
  /** Null is an empty field. */
  value: number | null;
  onChange: (seconds: number | null) => void;
}

/** Takes either decimal mark in either language, and m:ss. Its form is not sent while it is unreadable. */
export function SecondsField({ value, onChange, ...props }: SecondsFieldProps) {
  const t = useTranslations('lines.seconds');
  const write = secondsWriter(useLocale());
  // The text stays as it was typed for as long as it stands for the value.
  const [typed, setTyped] = useState<{ text: string; value: number | null } | null>(null);
  const read = (text: string) => (text.trim() === '' ? null : readSeconds(text));
  const written = value === null ? '' : write(value);
  return (
    <TextField
      {...props}
      value={typed?.value === value ? typed.text : written}
      validate={(text) => {
        const seconds = read(text);
        return typeof seconds === 'string' ? t(seconds, { text }) : null;
      }}
      onChange={(text) => {
        const seconds = read(text);
        setTyped({ text, value: typeof seconds === 'string' ? value : seconds });
        if (typeof seconds !== 'string') onChange(seconds);
      }}
    />
  );
}
