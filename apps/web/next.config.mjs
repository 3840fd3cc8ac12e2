// Plain JavaScript with no imports: an installed copy reads this file too, without the build tools.

// Read by Next.js when it records an event, which is after it has loaded this file.
process.env.NEXT_TELEMETRY_DISABLED = '1';

/** @type {import('next').NextConfig} */
export default {
  distDir: process.env.PAINTLOOP_WEB_DIST ?? '.next',
  transpilePackages: ['@paintloop/model'],
  // `npm run typecheck` does this, and a first start should not wait for it.
  typescript: { ignoreBuildErrors: true },
  images: { unoptimized: true },
  // A browser falls back on this address whenever a navigation leaves the page without its icon link.
  rewrites: async () => [{ source: '/favicon.ico', destination: '/icon.svg' }],
  poweredByHeader: false,
  devIndicators: false,
  agentRules: false,
  experimental: { agentUpgrade: false, mcpServer: false, turbopackSourceMaps: false },
};
