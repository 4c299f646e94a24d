import { CONTAS_DE_EXEMPLO, formatarLinhaDoBoleto, montarBoleto, nossoNumeroDe } from '../boleto/index.js';
import { escreverRemessaCnab, escreverRetornoCnab } from '../cnab/index.js';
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

test('a file of no known layout is not called a damaged return, and one that lost its header is', () => {
  for (const texto of ['Arquivos do banco', 'inscricao;valor\n1;2,00', '\x89PNG\r\n'])
    expect(() => inspecionarArquivo(Buffer.from(texto))).toThrow('não é um arquivo de banco');
  const retorno = escreverRetorno({ banco: '001', convenio: '1', nsa: 1, data: '2027-04-10', pagamentos: [] });
  expect(() => inspecionarArquivo(retorno.subarray(152))).toThrow('Linha 1: falta o cabeçalho');
});

test("a mistyped code is still taken for a code, and a file's name is not", () => {
  expect([codigoBarras.slice(1), pix.slice(3), 'retorno.ret'].map(pareceCodigo)).toEqual([true, true, false]);
});

describe('of boletos', () => {
  const conta = CONTAS_DE_EXEMPLO.find(({ banco }) => banco === '341');
  const titulo = { nossoNumero: nossoNumeroDe(conta, 7), valor: 4_000n, vencimento: '2027-04-10' };
  const arquivo = {
    largura: 400,
    conta,
    beneficiario: { nome: 'Exemplo', documento: '11222333000181' },
    nsa: 3,
    data: '2027-04-01',
  };

  test('a typed line is explained with its bank, due date and nosso número, and fails on a wrong digit', () => {
    const barras = montarBoleto({ conta, ...titulo });
    const linha = formatarLinhaDoBoleto(barras);
    expect(inspecionarCodigo(linha, '2027-01-01')).toMatchObject({
      ...{ tipo: 'boleto', codigoBarras: barras, ...titulo },
      explicacao: expect.stringMatching(/341 Itaú[^]*R\$ 40,00[^]*10\/04\/2027/),
    });
    expect(() => inspecionarCodigo(linha.replace(/4000$/, '5000'), '2027-01-01')).toThrow('dígito verificador geral');
  });

  test("a return's total is of its payments alone, gross, and its refusals are spelled out", () => {
    const ocorrencias = [
      { ...titulo, tipo: 'pagamento', tarifa: 210n },
      { ...titulo, tipo: 'baixa', pago: 210n, tarifa: 210n },
      { ...titulo, tipo: 'rejeicao', motivos: '11' },
    ];
    expect(inspecionarArquivo(escreverRetornoCnab({ ...arquivo, ocorrencias }))).toMatchObject({
      ...{ tipo: 'retornoDeBoletos', pagamentos: 1, total: 4_000n, tarifas: 420n },
      explicacao: expect.stringMatching(/Linha 4: +Registro recusado, nº 00000007; o CEP do pagador é inválido/),
    });
  });

  test('a remessa pays nothing, and adds up its boletos', () => {
    const pagador = {
      documento: '52998224725',
      nome: 'Maria',
      endereco: 'Rua A',
      bairro: '',
      cep: '68005000',
      cidade: 'Exemplo',
      uf: 'PA',
    };
    const titulos = ['registrar', 'baixar'].map((instrucao) => ({
      ...titulo,
      instrucao,
      pagador,
      numeroDoDocumento: '1',
      emissao: '2027-04-01',
    }));
    expect(inspecionarArquivo(escreverRemessaCnab({ ...arquivo, diasParaBaixa: 30, titulos }))).toMatchObject({
      ...{ tipo: 'remessaDeBoletos', pagamentos: 0, total: 0n, titulos: 2, valor: 8_000n },
      explicacao: expect.stringContaining('registro (1), baixa (1)'),
    });
  });
});
