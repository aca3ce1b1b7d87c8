import fs from 'node:fs';
import { test as teardown } from '@playwright/test';
import { STAND_INS } from './installedPayload';

teardown('remove the stand-in builds', () =>
  fs.rmSync(STAND_INS, { recursive: true, force: true }),
);
