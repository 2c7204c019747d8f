import NextLink from 'next/link';
import type { ComponentProps } from 'react';

/**
 * A link within the app. Screens fetch their own data, so prefetching gains little, and it would
 * cost the server a request for each link in view.
 */
export function Link(props: ComponentProps<'a'> & { href: string }) {
  return <NextLink {...props} prefetch={false} />;
}
