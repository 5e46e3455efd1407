import { writeFileSync } from 'node:fs';
import { app } from './app.mjs';

await app.ready();
writeFileSync('openapi.json', JSON.stringify(app.swagger()));
