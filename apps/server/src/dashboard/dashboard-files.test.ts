import { mkdtempDisposableSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { visitor } from '@placket/testing/server';
import express from 'express';
import request from 'supertest';
import { dashboardFiles } from './dashboard-files.ts';

test.each(['/dashboard', '/dashboard/emails/any', '/admin/audit'])('%s is the dashboard', async (address) => {
  const { headers } = await visitor.get(address).expect(200, /id="root"/);

  expect(headers['cache-control']).toBe('no-cache');
  expect(headers['content-security-policy']).toContain("script-src 'self';");
});

test.each(['/admin/api/nothing', '/dashboard/assets/gone.js', '/dashboards'])(
  '%s is not',
  async (address) => {
    await visitor.get(address).expect(404);
  },
);

test('its assets are cached for good', async () => {
  const [script] = /\/dashboard\/assets\/[^"]+\.js/.exec((await visitor.get('/dashboard')).text);

  await visitor.get(script).expect('Cache-Control', /immutable/);
});

test('without a build, the page says how to make one', async () => {
  using empty = mkdtempDisposableSync(path.join(os.tmpdir(), 'placket-unbuilt-'));

  await request(express().use(dashboardFiles(empty.path)))
    .get('/dashboard')
    .expect(503, /npm run build/);
});
