import { useLayoutEffect, useRef } from 'react';

// Shares of the width, because a television's browser may call the same glass 960 or 3840 pixels.
const LARGEST_SHARE = 1 / 42;
const SMALLEST_SHARE = 1 / 160;
/** A screen that can be scrolled by hand does that rather than go below this size. */
const HANDHELD_PX = 17;
const NARROW_PX = 900;

/**
 * Gives an element the largest type with which it fits the screen, because nobody can scroll a
 * wall. Whatever is inside must be sized in em.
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
  const isHandheld = navigator.maxTouchPoints > 0 || innerWidth < NARROW_PX;
  const smallest = isHandheld ? HANDHELD_PX : innerWidth * SMALLEST_SHARE;
  // Wrapping makes the height jump about, so a bisection could miss the largest size that fits.
  for (let size = innerWidth * LARGEST_SHARE; size > smallest; size *= 0.97) {
    element.style.fontSize = `${size}px`;
    if (element.offsetHeight <= innerHeight + 1) return;
  }
  element.style.fontSize = `${smallest}px`;
}
