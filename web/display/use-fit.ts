import { useLayoutEffect, useRef } from 'react';

const SMALLEST_PX = 14;
/** Beyond this share of the screen's width, a line with two stations looks like a poster. */
const LARGEST_SHARE = 1 / 42;
const PHONE_PX = 18;

/**
 * Gives an element the largest type with which it fits the screen, because nobody can scroll a
 * wall. Whatever is inside must be sized in em. A phone scrolls instead.
 */
export function useFit<Element extends HTMLElement>() {
  const ref = useRef<Element>(null);
  // After every render: what is shown changes at most a few times a minute.
  useLayoutEffect(() => {
    const refit = () => ref.current && fit(ref.current);
    refit();
    void document.fonts.ready.then(refit);
    addEventListener('resize', refit);
    return () => removeEventListener('resize', refit);
  });
  return ref;
}

function fit(element: HTMLElement): void {
  const largest = Math.floor(innerWidth * LARGEST_SHARE);
  const isPhone = largest < SMALLEST_PX;
  let size = isPhone ? PHONE_PX : largest;
  element.style.fontSize = `${size}px`;
  while (!isPhone && size > SMALLEST_PX && element.offsetHeight > innerHeight + 1) {
    size -= 1;
    element.style.fontSize = `${size}px`;
  }
}
