import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import yaml from 'js-yaml';
import { describeWithSharedData, sharedPath } from '../../../../test/shared-data.js';
import { somar } from '../../../kernel/index.js';
import { comSeuPix, lerBaixa, lerLista, lerRegistro } from './bb-cobrancas.js';
import { escreverJsonExato, lerJsonExato } from './json-exato.js';
import { pixDoBacen } from './pix-do-bacen.js';

const texto = (...caminho) => readFileSync(sharedPath('data/bank', ...caminho), 'utf8');

describeWithSharedData("Banco do Brasil's recorded answers", () => {
  const gravada = (nome) => lerJsonExato(texto('bb-api', nome));
  const esperado = (nome) => JSON.parse(texto('bb-api/expected.json')).files[nome];

  test.each(['register-with-pix.json', 'register-pix-failed.json'])('%s', (nome) => {
    const { numero, codigoBarraNumerico, qrCode } = lerRegistro(gravada(nome));
    const { copiaECola } = comSeuPix(numero, qrCode.emv);
    expect({ number: numero, barcode: codigoBarraNumerico, has_pix: copiaECola !== null }).toEqual(esperado(nome));
  });

  test('write-off.json', () =>
    expect({ date: lerBaixa(gravada('write-off.json')) }).toEqual(esperado('write-off.json')));

  test('list-page.json', () => {
    const { boletos, indicadorContinuidade, proximoIndice } = lerLista(gravada('list-page.json'));
    expect({
      items: boletos.length,
      has_next: indicadorContinuidade === 'S',
      next_index: proximoIndice,
      face_cents: Number(somar(boletos, ({ valorOriginal }) => valorOriginal)),
    }).toEqual(esperado('list-page.json'));
  });
});

describeWithSharedData("the Banco Central's OpenAPI file", () => {
  const PEDIDO = {
    ...{ chave: '0194a3f2b7c87d3e9f1a2b3c4d5e6f70', valor: 12225n, descricao: 'Guia 00000001' },
    ...{ pagavelAte: '2025-04-10', segundosDeValidade: 86_400, pagador: null },
  };
  let api, valida;

  const resolver = (no) =>
    no?.$ref
      ? resolver(
          no.$ref
            .split('/')
            .slice(1)
            .reduce((em, nome) => em[nome], api),
        )
      : no;

  beforeAll(() => {
    // The file's CPF pattern has stray slashes, and matches nothing.
    const corrigido = texto('pix/bacen-pix-api-2.9.0.openapi.yaml').replace(/\/(\^\\+d\{11\}\$)\//g, '$1');
    api = yaml.load(corrigido, { schema: yaml.JSON_SCHEMA });
    valida = (schema, valor) => {
      const ajv = new Ajv({
        unknownFormats: 'ignore',
        validateSchema: false,
        logger: false,
        format: 'full',
        schemaId: '$id',
      });
      return ajv.validate({ allOf: [schema], components: api.components }, valor) ? [] : ajv.errors;
    };
  });

  /** An adapter whose every call is checked against the file, and answered with the file's own example. */
  function conferido(chamadas) {
    async function chamar(metodo, caminho, { consulta = {}, corpo } = {}) {
      const [, recurso, id] = caminho.split('/');
      const molde = Object.keys(api.paths).find((um) => new RegExp(`^/${recurso}${id ? '/\\{\\w+\\}' : ''}$`).test(um));
      const operacao = api.paths[molde][metodo.toLowerCase()];
      const parametros = [...(api.paths[molde].parameters ?? []), ...(operacao.parameters ?? [])].map(resolver);
      const erros = parametros.flatMap(({ name, in: onde, required, schema }) => {
        const valor = onde === 'path' ? decodeURIComponent(id) : consulta[name];
        return valor === undefined ? (required ? name : []) : valida(schema, valor);
      });
      erros.push(...Object.keys(consulta).filter((nome) => !parametros.some(({ name }) => name === nome)));
      const forma = resolver(operacao.requestBody)?.content['application/json'].schema;
      if (forma) erros.push(...valida(forma, JSON.parse(escreverJsonExato(corpo))));
      chamadas.push({ chamada: `${metodo} ${molde}`, erros });
      const exemplos =
        (operacao.responses[200] ?? operacao.responses[201]).content?.['application/json'].examples ?? {};
      // The examples of a list only refer to their items.
      const exemplo = resolver(Object.values(exemplos)[0])?.value ?? null;
      return lerJsonExato(JSON.stringify(exemplo, (_, no) => (no?.allOf ? resolver(no.allOf[0]) : no)));
    }
    return pixDoBacen({ chamar }, { chavePix: 'tributos@prefeitura.example', fuso: 'America/Sao_Paulo' });
  }

  test('every request fits it', async () => {
    const chamadas = [];
    const banco = conferido(chamadas);
    // The examples of a new charge have no valid BR Code, so only the request is of interest.
    const criar = (pagador) => banco.criar({ ...PEDIDO, pagador }).catch(() => undefined);
    await criar(null);
    await criar({ nome: 'Maria', cpfCnpj: '52998224725' });
    await criar({ nome: 'Empresa', cpfCnpj: '12ABC34501DE35' });
    await banco.retirar(PEDIDO);
    await banco.retirar({ ...PEDIDO, pagador: {} });
    await banco.cadastrarWebhook('https://prefeitura.example/t/vila/bancos/a/b');
    await banco.listarDevolvidos(new Date(0), new Date()).next();
    const pix = await banco.conferir(PEDIDO, 'E12345678202009091221abcdef12345');
    expect(pix).toMatchObject({ valor: 10000n, pagoEm: '2020-09-10', devolucoes: [] });
    const esperadas = [
      ...['PUT /cob/{txid}', 'PUT /cobv/{txid}', 'PUT /cobv/{txid}', 'GET /cob/{txid}', 'PATCH /cob/{txid}'],
      ...['GET /cobv/{txid}', 'PATCH /cobv/{txid}', 'PUT /webhook/{chave}', 'GET /pix', 'GET /pix/{e2eid}'],
    ];
    expect(chamadas).toEqual(esperadas.map((chamada) => ({ chamada, erros: [] })));
  });

  test('the check does refuse a request that does not', async () => {
    const chamadas = [];
    await conferido(chamadas)
      .criar({ ...PEDIDO, pagavelAte: '10/04/2025', pagador: { nome: 'A', cpfCnpj: '52998224725' } })
      .catch(() => undefined);
    expect(chamadas[0].erros).toMatchObject([{ dataPath: '.calendario.dataDeVencimento' }]);
  });
});
