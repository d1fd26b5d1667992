import { onLoopback } from './network.ts';

const services = {
  server: { ports: ['127.0.0.1:8080:3000'] },
  postgres: { image: 'postgres:18', ports: [] },
};
const ports = { server: { inside: 3000, here: 1 }, postgres: { inside: 5432, here: 2 } };

test.each([
  ['postgresql://ada:123@postgres:5432/db', 'postgresql://ada:123@127.0.0.1:2/db'],
  ['http://localhost:8080', 'http://127.0.0.1:1'],
  ["fetch('http://127.0.0.1:3000/')", "fetch('http://127.0.0.1:1/')"],
])('%s becomes %s', (text, local) => {
  expect(onLoopback(text, 'server', services, ports)).toBe(local);
});

test.each(['postgresql://postgres:5433', 'postgresql://127.0.0.1:5432', 'redis://cache'])(
  'nothing listens at %s',
  (text) => {
    expect(() => onLoopback(text, 'server', services, ports)).toThrow('nothing listens');
  },
);
