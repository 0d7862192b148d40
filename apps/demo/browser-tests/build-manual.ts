// Builds the documentation site once, before the test files that serve it start side by side.
export { updateSite as setup } from '../../../scripts/docs/site/cache.js';
