import { defineConfig } from "vitest/config";

// Packages resolve to each other's source, so that one package's tests run without a build.
const conditions = ["halfcut-source"];

export default defineConfig({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    include: ["{packages,apps}/*/{src,test}/**/*.test.ts", "test/**/*.test.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
