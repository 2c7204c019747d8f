import { fileURLToPath } from 'node:url';

/** @type {import('next').NextConfig} */
export default {
  // The plan checker lives outside web/.
  turbopack: { root: fileURLToPath(new URL('..', import.meta.url)) },
  // `npm run typecheck` does this; a first start should not wait for it.
  typescript: { ignoreBuildErrors: true },
  images: { unoptimized: true },
  poweredByHeader: false,
  devIndicators: false,
  // `next dev` would write files of its own into the checkout.
  agentRules: false,
  experimental: { agentUpgrade: false },
};
