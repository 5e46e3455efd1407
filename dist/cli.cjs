#!/usr/bin/env node
require('node:module').enableCompileCache?.();
require('./engine/index.cjs').cli();
