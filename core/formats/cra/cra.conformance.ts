import { readFileSync } from 'node:fs';
import { describeWithSharedData, sharedPath } from '../../../test/shared-data.js';
import { lerXml } from '../soap/index.js';
import { detalhesDaCda, escreverMovimento, escreverPedidos, lerArquivoDaCra, pareceDaCra } from './index.js';
import { DETALHE, HEADER, TRAILER } from './layout.js';

const bytesDe = (nome) => readFileSync(sharedPath('data/bank/protesto', nome));

/** Every element's name and its attributes' names, in order. */
const formaDe = ({ nome, atributos, filhos }) => [[nome, ...Object.keys(atributos)].join(' '), ...filhos.map(formaDe)];
const achar = (elemento, nome) =>
  elemento.nome === nome ? [elemento] : elemento.filhos.flatMap((filho) => achar(filho, nome));

const parte = {
  nome: 'Maria da Conceição de Albuquerque Vasconcelos e Albernaz',
  cpfCnpj: '52998224725',
  endereco: {
    logradouro: 'Rua São João',
    bairro: 'Conjunto Habitacional da Serra',
    cep: '68005120',
    cidade: 'Santarém',
    uf: 'PA',
  },
};
const detalhes = detalhesDaCda({
  ...{ nossoNumero: '000000000000001', numero: '1/2027', emissao: '2027-02-03', valor: 95966n, praca: 'Santarém' },
  ...{ devedores: [parte], credor: { ...parte, codigo: '77', cpfCnpj: '11222333000181' }, declaracao: '' },
});
const nosso = (tipo) =>
  escreverMovimento(
    {
      tipo,
      nome: 'B9010403.271',
      data: '2027-03-04',
      apresentante: { codigo: '901', nome: 'Prefeitura' },
      comarcas: [{ codigo: '1506807', sequencial: 1, detalhes }],
    },
    'xml',
  );

describeWithSharedData("the CRA's samples", () => {
  test('each gives its recorded titles and trailers', () => {
    const { files } = JSON.parse(bytesDe('expected.json').toString());
    expect(Object.keys(files)).toHaveLength(5);
    for (const [nome, esperado] of Object.entries(files)) {
      const { tipo, comarcas = [], titulos } = lerArquivoDaCra(bytesDe(nome));
      const titles =
        titulos?.map(({ protocolo, valor }) => ({ protocol: protocolo, value_cents: Number(valor) })) ??
        comarcas
          .flatMap((comarca) => comarca.detalhes)
          .map(({ nossoNumero, protocolo, ocorrencia, saldo, custas }) => ({
            ...{ nosso_numero: nossoNumero, protocol: protocolo, occurrence: ocorrencia },
            ...{ balance_cents: Number(saldo), costs_cents: Number(custas) },
          }));
      expect({ root: tipo, titles, trailer_cents: comarcas.map(({ total }) => Number(total)) }).toEqual(esperado);
      expect(pareceDaCra(bytesDe(nome))).toBe(true);
    }
  });

  test.each(['remessa', 'confirmacao', 'retorno'])('our %s has their elements and fields, in their order', (tipo) => {
    expect(formaDe(lerXml(nosso(tipo)))).toEqual(formaDe(lerXml(bytesDe(`${tipo}.xml`))));
  });

  test.each(['remessa', 'confirmacao', 'retorno'])('the totals of their %s do not add up, and ours do', (tipo) => {
    expect(lerArquivoDaCra(bytesDe(`${tipo}.xml`)).comarcas[0].divergencias).not.toEqual([]);
    expect(lerArquivoDaCra(nosso(tipo)).comarcas[0].divergencias).toEqual([]);
  });

  test("their values and ours fit our fields' sizes, and what they pad with zeros is exactly that long", () => {
    const fora = [];
    for (const bytes of [
      nosso('remessa'),
      ...['remessa', 'confirmacao', 'retorno', 'retorno-padded'].map((nome) => bytesDe(`${nome}.xml`)),
    ])
      for (const { tag, campos } of [HEADER, DETALHE, TRAILER])
        for (const { atributos } of achar(lerXml(bytes), tag))
          for (const { atributo, tamanho } of campos) {
            const valor = atributos[atributo].value.trim();
            if (valor.length > tamanho || (/^0\d+$/.test(valor) && valor.length !== tamanho))
              fora.push(`${tag} ${atributo}`);
          }
    // The padded sample writes its other costs in 14 digits, where both manuals say 10.
    expect(fora).toEqual(['tr t50', 'tr t50']);
  });

  test('our withdrawal has the elements of theirs, less the optional image', () => {
    const deles = bytesDe('desistencia.xml');
    const semImagem = Buffer.from(deles.toString().replace(/<imagem>.*<\/imagem>/, ''));
    const nossa = lerXml(escreverPedidos(lerArquivoDaCra(deles)));
    const folhas = ({ texto, filhos }) => (filhos.length > 0 ? filhos.flatMap(folhas) : texto.trim());
    expect([formaDe(nossa), folhas(nossa)]).toEqual([formaDe(lerXml(semImagem)), folhas(lerXml(semImagem))]);
  });
});
