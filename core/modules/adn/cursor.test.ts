import { avancar } from './cursor.js';

test.each([
  ['an unbroken page, in any order', [0, 0], [2, 3, 1, 1], [3, 3]],
  ['a gap seen for the first time', [3, 3], [4, 6, 7], [4, 7]],
  ['a gap that was filled', [4, 7], [5, 6, 7, 8], [8, 8]],
  ['a gap seen twice', [4, 7], [6, 7, 9], [7, 9]],
  ['a page that ends before what was seen', [0, 90], [10, 20], [20, 90]],
  ['nothing new', [7, 7], [], [7, 7]],
])('the cursor after %s', (_, antes, pagina, depois) => {
  const posicao = ([nsu, maiorVisto]) => ({ nsu: BigInt(nsu), maiorVisto: BigInt(maiorVisto) });
  expect(avancar(posicao(antes), pagina.map(BigInt))).toEqual(posicao(depois));
});
