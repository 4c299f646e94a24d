import { agrupar, comparar, distintos, indexar } from './index.js';

const inicial = (nome) => nome[0];

test('groups and distinct values keep the order of first appearance', () => {
  expect([...agrupar(['bia', 'ana', 'beto'], inicial)]).toEqual([
    ['b', ['bia', 'beto']],
    ['a', ['ana']],
  ]);
  expect(distintos([2, 1, 2])).toEqual([2, 1]);
});

test('an index keeps the last item of each key', () => {
  expect(indexar(['bia', 'beto'], inicial).get('b')).toBe('beto');
});

test('text sorts by code unit, as in the database', () => {
  expect(['é', 'a', 'Z', 'a'].sort(comparar)).toEqual(['Z', 'a', 'a', 'é']);
});
