// The second half of `pnpm build`.
import { bundlePackages } from "./scripts.js";

await bundlePackages((name) => `packages/${name}/dist`);
