import { escreverRetorno, formatarLinhaDigitavel, montarCodigoDeBarras } from '../febraban/index.js';
import { montarBrCode } from '../pix/index.js';
import { inspecionarArquivo, inspecionarCodigo, pareceCodigo } from './index.js';

const codigoBarras = montarCodigoDeBarras({ valor: 123_456n, emissor: '1234', campoLivre: '1'.repeat(25) });
const pix = montarBrCode({ chave: '52998224725', valor: 990n, nome: 'Prefeitura', cidade: 'Exemplo', txid: 'G1' });

test('a typed line is explained with its barcode and amount', () => {
  expect(inspecionarCodigo(formatarLinhaDigitavel(codigoBarras))).toMatchObject({
    tipo: 'codigoDeBarras',
    codigoBarras,
    valor: 123_456n,
    explicacao: expect.stringMatching(/prefeitura[^]*R\$ 1\.234,56/),
  });
});

test('a Pix code is explained, typed or saved in a file', () => {
  expect(inspecionarCodigo(pix)).toMatchObject({
    tipo: 'pix',
    valor: 990n,
    explicacao: expect.stringContaining('R$ 9,90'),
  });
  expect(inspecionarArquivo(Buffer.from(`${pix}\r\n`))).toEqual(inspecionarCodigo(pix));
});

test("a file's figures add up all its groups, before fees", () => {
  const pagamentos = [{ codigoBarras, valor: 1_000n, tarifa: 50n, pagoEm: '2027-04-09', canal: 'i' }];
  const grupos = [1, 2].map((nsa) =>
    escreverRetorno({ banco: '001', convenio: '1', nsa, data: '2027-04-10', pagamentos }),
  );
  expect(inspecionarArquivo(Buffer.concat(grupos))).toMatchObject({
    tipo: 'retorno',
    pagamentos: 2,
    total: 2_000n,
    tarifas: 100n,
    explicacao: expect.stringMatching(/NSA 1[^]*Pix \(1\)[^]*NSA 2/),
  });
});

test("a mistyped code is still taken for a code, and a file's name is not", () => {
  expect([codigoBarras.slice(1), pix.slice(3), 'retorno.ret'].map(pareceCodigo)).toEqual([true, true, false]);
});
