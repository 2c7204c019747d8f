import { useTranslations } from 'next-intl';
import { TextField } from '../kit/index.ts';

const MIN_LENGTH = 10;

interface NewPasswordFieldProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
}

export function NewPasswordField(props: NewPasswordFieldProps) {
  const hint = useTranslations('account')('passwordHint', { min: MIN_LENGTH });
  return (
    <TextField
      {...props}
      name="password"
      type="password"
      autoComplete="new-password"
      isRequired
      description={hint}
    />
  );
}
