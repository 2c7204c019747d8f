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
  const [typed, setTyped] = useState<string | null>(null);
  const read = (text: string) => (text.trim() === '' ? null : readSeconds(text));
  return (
    <TextField
      {...props}
      value={typed ?? (value === null ? '' : write(value))}
      validate={(text) => {
        const seconds = read(text);
        return typeof seconds === 'string' ? t(seconds, { text }) : null;
      }}
      onChange={(text) => {
        const seconds = read(text);
        setTyped(text);
        if (typeof seconds !== 'string') onChange(seconds);
      }}
    />
  );
}
