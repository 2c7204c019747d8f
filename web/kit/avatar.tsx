import clsx from 'clsx';

const SIZES = {
  small: 'size-7 text-xs',
  medium: 'size-10 text-sm',
  large: 'size-16 text-xl',
  huge: 'size-28 text-4xl',
};
const TINTS = ['#cfe6df', '#f7dfae', '#d5e2f4', '#f3d5cb', '#e1d9f0', '#dbe8c3', '#f2d6e3'];

interface AvatarProps {
  name: string;
  pictureUrl?: string | null;
  size?: keyof typeof SIZES;
  className?: string;
}

function initialsOf(name: string): string {
  const words = name.trim().split(/\s+/).slice(0, 2);
  return words
    .map((word) => /[\p{L}\p{N}]/u.exec(word)?.[0] ?? '')
    .join('')
    .toUpperCase();
}

/** The same name always gets the same tint, which helps to spot a person across screens. */
function tintOf(name: string) {
  const hash = Array.from(name).reduce(
    (sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 9973,
    0,
  );
  return TINTS[hash % TINTS.length];
}

/** Decorative: write the name beside it. */
export function Avatar({ name, pictureUrl, size = 'medium', className }: AvatarProps) {
  const classes = clsx('shrink-0 rounded-full', SIZES[size], className);
  if (pictureUrl)
    return (
      <img src={pictureUrl} alt="" draggable={false} className={clsx(classes, 'object-cover')} />
    );
  return (
    <span
      aria-hidden
      data-initials={initialsOf(name)}
      style={{ background: tintOf(name) }}
      className={clsx(
        classes,
        'inline-grid place-items-center font-bold text-ink before:content-[attr(data-initials)]',
      )}
    />
  );
}
