'use client';

export { Crashed as default } from '../shell/dead-ends.tsx';
