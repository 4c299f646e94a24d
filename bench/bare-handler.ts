// The yardstick of `extrato`: node:http and pg alone, running the statements that the product ran for one request.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import pg from 'pg';
import { CONNECTIONS_PER_TENANT } from '../core/platform/database/share.js';
import type { Recording } from './record-sql.js';

export async function serveBare({ statements, subject }: Recording): Promise<string> {
  const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: CONNECTIONS_PER_TENANT });

  async function answer(id: string): Promise<unknown[]> {
    const swap = (value: unknown): unknown => (Array.isArray(value) ? value.map(swap) : value === subject ? id : value);
    const client = await pool.connect();
    const results = [];
    for (const { values, ...statement } of statements) {
      results.push((await client.query({ ...statement, values: values?.map(swap) })).rows);
    }
    client.release();
    return results;
  }

  const server = createServer((request, response) => {
    void json(request).then(async (body) => {
      const rows = await answer((body as { variables: { id: string } }).variables.id);
      response.setHeader('content-type', 'application/json').end(JSON.stringify(rows));
    });
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
