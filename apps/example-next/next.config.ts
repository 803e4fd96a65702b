import type { NextConfig } from 'next';

// Inside another repository, Next.js would take that one's folder for the root.
const config: NextConfig = { turbopack: { root: import.meta.dirname }, outputFileTracingRoot: import.meta.dirname };

export default config;
