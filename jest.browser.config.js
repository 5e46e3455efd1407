import { BROWSER, project } from './jest.config.js';

// These tests need Chromium, so `npm test` leaves them to `npm run test:browser`.
export default { ...project('browser', BROWSER), testTimeout: 120_000 };
