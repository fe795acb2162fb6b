import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import keyvTestSuite, { keyvIteratorTests } from '@keyv/test-suite';
import { Keyv } from 'keyv';
import * as vitest from 'vitest';
import { KeyvLibsql } from '../../../src/store/backends/sqlite-adapter.js';

const folder = mkdtempSync(join(tmpdir(), 'lanternfish-'));
const store = () => new KeyvLibsql(join(folder, 'keyv.sqlite'));
vitest.afterAll(() => rmSync(folder, { recursive: true }));

keyvTestSuite(vitest, Keyv, store);
keyvIteratorTests(vitest, Keyv, store);
