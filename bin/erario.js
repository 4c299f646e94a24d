#!/usr/bin/env node
// Before any library loads: left unset, GraphQL and Express run their slow development checks.
process.env.NODE_ENV ??= 'production';
await import('../dist/core/cli/main.js');
