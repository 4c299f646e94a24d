import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Emissor, envelope, postar, VERSOES } from '../../../test/abrasf.js';
import { confiar } from '../../../test/assinaturas.js';
import { useInstallation } from '../../../test/installation.js';
import { emitir, enderecoEm, HOSPITAL, OFICINA } from '../../../test/iss.js';
import { programPath } from '../../../test/programs.js';
import { cidadeComOficina, provaDeConceito } from '../../../test/prova-de-conceito.js';
import { describeWithSharedData, sharedPath } from '../../../test/shared-data.js';
import { MARIA } from '../../../test/town.js';
import { until } from '../../../test/wait.js';
import { operacaoChamada, TODAS_AS_OPERACOES } from '../../formats/abrasf/padrao.js';
import { decodificar } from '../../formats/codificacao/index.js';
import { LISTA_DE_SERVICOS } from '../../legislacao/index.js';
import { sql } from '../../platform/index.js';
import { escriturar, teorDe } from '../nfse/index.js';

const abrasf = (...partes) => sharedPath('data/iss/abrasf', ...partes);

/** Not `spawnSync`: the server is in this process, and once blocked it drops the connection that the next request takes. */
const executar = (programa, argumentos) =>
  new Promise((resolve) =>
    execFile(programa, argumentos, (erro, _saida, stderr) => resolve({ aceitou: !erro, stderr })),
  );

/** What is said of a request's form or of its signatures, before any rule of the business. */
const DE_FORMA = /^E(160|17[1-49]|18[0-79]|203|225|232|238|32[45])$/;

describeWithSharedData('the ABRASF service, against the official schemas', () => {
  const erario = useInstallation();
  let pasta, xmllint;
  beforeAll(async () => {
    pasta = mkdtempSync(join(tmpdir(), 'erario-abrasf-'));
    xmllint = await programPath('xmllint');
  });
  afterAll(() => rmSync(pasta, { recursive: true }));

  const gravar = (nome, conteudo) => (writeFileSync(join(pasta, nome), conteudo), join(pasta, nome));

  /** What xmllint has against these documents. */
  async function queixas(versao, documentos) {
    const arquivos = documentos.map((xml, indice) => gravar(`${indice}.xml`, xml));
    const { stderr } = await executar(xmllint, [
      '--noout',
      '--nonet',
      '--schema',
      abrasf('xsd', versao, 'nfse.xsd'),
      ...arquivos,
    ]);
    const validos = new Set(arquivos.map((arquivo) => `${arquivo} validates`));
    const outras = stderr.split('\n').filter((linha) => linha && !validos.delete(linha));
    return validos.size > 0 ? [...outras, `${validos.size} inválidos`] : [];
  }

  test.each(VERSOES)("every request and answer of Extrema's live test is valid in %s", async (versao) => {
    const documentos = [];
    await provaDeConceito(erario, versao, (xml) => documentos.push(xml));
    expect(await queixas(versao, documentos)).toEqual([]);
    expect(new Set(documentos.map((xml) => /^<(\w+)/.exec(xml)[1])).size).toBe(20);
  });

  test('every refusal of every operation is valid in every version', async () => {
    const { emissor } = await cidadeComOficina(erario);
    const longo = 'ç😀<'.repeat(400);
    const dados = [
      '',
      '<a',
      '<a/>',
      '<!DOCTYPE a><a/>',
      emissor.porRps(longo),
      emissor.gerar(1, { Servico: { ItemListaServico: longo } }),
      emissor.lote(1, [1, [2, { Rps: { IdentificacaoRps: { Numero: 2, Serie: longo, Tipo: 1 } } }]], {
        QuantidadeRps: 3,
      }),
      emissor
        .lote(2, [[2, { Rps: { IdentificacaoRps: { Numero: 2, Serie: longo, Tipo: 1 } } }]])
        .replace('1000.00', '1'),
      emissor.cancelar(9),
      emissor.substituir(9, 1),
      emissor.porProtocolo(longo),
      emissor.porFaixa(2, 1),
      emissor.prestados({}),
      emissor.tomados(MARIA, {}),
    ];
    const respostas = [];
    for (const operacao of TODAS_AS_OPERACOES)
      for (const xml of dados) respostas.push(await emissor.enviar(operacao, xml));
    expect(respostas.filter(({ codigos }) => codigos.length === 0)).toEqual([]);
    for (const versao of VERSOES)
      expect(
        await queixas(
          versao,
          respostas.map(({ xml }) => xml),
        ),
      ).toEqual([]);
  });

  test('the barest and the fullest notes, of any origin, are valid in every version, and xmlsec1 accepts their signatures', async () => {
    const { town, emissor, oficina, prefeitura } = await cidadeComOficina(erario, { endereco: null });
    const daqui = enderecoEm(emissor.municipio);
    const hospital = {
      cpfCnpj: HOSPITAL,
      nome: 'H'.repeat(150),
      endereco: { ...daqui, numero: null, bairro: null },
      email: 'a@exemplo.com.br',
      telefone: '9335220000',
    };
    const estrangeiro = {
      nif: 'X1',
      endereco: { pais: 'PT', logradouro: 'R'.repeat(255), cep: '1000-001', cidadeNoExterior: 'Lisboa' },
    };
    for (const dps of [
      { tomador: null },
      {
        tomador: { cpfCnpj: MARIA, endereco: { bairro: 'Centro' } },
        discriminacao: `a\n${'😀'.repeat(999)}`,
        espetaculo: { nome: 'Festa' },
      },
      { tomador: estrangeiro, exigibilidade: 'EXPORTACAO', paisDaPrestacao: 'PT', intermediario: { nif: 'Y' } },
      {
        item: '07.02',
        tomador: hospital,
        intermediario: { cpfCnpj: MARIA },
        retencao: 'TOMADOR',
        obra: { codigo: '1'.repeat(30) },
        pis: '6.50',
        cofins: '30.00',
        inss: '1.00',
        ir: '15.00',
        csll: '10.00',
        outrasRetencoes: '1.00',
        descontoIncondicionado: '5.00',
        descontoCondicionado: '5.00',
        totalDeTributos: '9.00',
        cnae: '0161001',
        nbs: '120013110',
        informacoesComplementares: 'Pedido 1',
      },
    ])
      await emitir(town, oficina, dps);
    await town.mutate('cancelarNfse', {
      nfseId: (await emitir(town, oficina)).id,
      empresaId: oficina.id,
      causa: 'OUTRO',
      justificativa: 'Engano',
    });
    await emissor.enviar('SubstituirNfse', emissor.substituir(1, 1, { Valores: { ValorIss: '1.00' } }));
    await town.act(async (act) => {
      const { dps, tributacao } = teorDe(await act.one(sql`select * from nfse where numero = 1`));
      const deducao = { tipo: 'materiais', documento: '1', emitidoEm: '2025-01-02', valor: 100n };
      const documentosDeDeducao = [deducao, { ...deducao, fornecedor: HOSPITAL }];
      const deFora = (origem, prestador) => ({
        origem,
        canal: 'api',
        empresaId: null,
        numero: 7n,
        emitidaEm: act.agora,
        memoria: null,
        teor: {
          prestador,
          dps: { ...dps, tomador: { cpfCnpj: OFICINA }, documentosDeDeducao },
          tributacao: { ...tributacao, aliquota: '2.1234', recolhimento: 'outro_municipio' },
        },
      });
      await escriturar(act, [deFora('nacional', { cpfCnpj: HOSPITAL }), deFora('declarada', estrangeiro)]);
    });

    const xmlsec1 = await programPath('xmlsec1');
    const ids = ['InfNfse', 'Confirmacao', 'SubstituicaoNfse'].flatMap((nome) => ['--id-attr:Id', nome]);
    for (const versao of VERSOES) {
      const leitor = new Emissor(town, undefined, { versao });
      const prestadas = await leitor.consultar('ConsultarNfsePorFaixa', leitor.porFaixa(1, 9));
      const tomadas = await leitor.consultar('ConsultarNfseServicoTomado', leitor.tomados(OFICINA, { NumeroNfse: 7 }));
      expect([prestadas.numeros.length, tomadas.numeros.length, tomadas.um('Signature')]).toEqual([6, 2, undefined]);
      expect(await queixas(versao, [prestadas.xml, tomadas.xml])).toEqual([]);

      const comuns = ['--verify', '--insecure', '--pubkey-cert-pem', gravar('prefeitura.pem', prefeitura.cert), ...ids];
      const arquivo = gravar('notas.xml', prestadas.xml);
      const conferidas = await Promise.all(
        prestadas
          .todos('Signature')
          .map((_, indice) =>
            executar(xmlsec1, [...comuns, '--node-xpath', `(//*[local-name()='Signature'])[${indice + 1}]`, arquivo]),
          ),
      );
      expect(conferidas.map(({ aceitou }) => aceitou)).toEqual(Array(9).fill(true));
    }
  });

  test('a subitem that the closed list lacks is issued, and is the one thing that the schema rejects', async () => {
    const { emissor } = await cidadeComOficina(erario, { itens: ['01.09'] });
    const { xml, numeros } = await emissor.enviar(
      'GerarNfse',
      emissor.gerar(1, { Servico: { ItemListaServico: '01.09' } }),
    );
    expect([numeros, (await queixas('2.04', [xml]))[0]]).toEqual([
      ['1'],
      expect.stringContaining("'01.09' is not an element of the set"),
    ]);
    expect(await queixas('2.04', [xml.replace('>01.09<', '>01.07<')])).toEqual([]);
  });

  describe("other people's requests", () => {
    const amostras = () =>
      readdirSync(abrasf('samples')).flatMap((origem) =>
        readdirSync(abrasf('samples', origem)).map((arquivo) => {
          const xml = decodificar(readFileSync(abrasf('samples', origem, arquivo)));
          return {
            nome: `${origem}/${arquivo}`,
            versao: origem.slice(0, 4),
            xml,
            operacao: operacaoChamada(/<(?:\w+:)?(\w+Envio)/.exec(xml)?.[1] ?? ''),
          };
        }),
      );
    const atendidas = () => amostras().filter(({ versao }) => VERSOES.includes(versao));
    const trocar = (xml, nomes, valor) => xml.replace(new RegExp(`(?<=<(${nomes})>)[^<]*`, 'g'), valor);
    const tirar = (xml, nomes) => xml.replace(new RegExp(`<(${nomes})>.*?</\\1>`, 'gs'), '');

    /** The provider becomes one that is registered, and signs the outermost element that can be signed. */
    function daOficina(emissor, xml) {
      const dela = tirar(xml, 'InscricaoMunicipal').replace(
        /(<(?:Prestador|Consulente|IdentificacaoNfse|LoteRps)\b.*?<CpfCnpj>).*?(?=<\/CpfCnpj>)/gs,
        `$1<Cnpj>${OFICINA}</Cnpj>`,
      );
      const comId = dela
        .replace(/ Id="[^"]*"/g, '')
        .replace(
          /<(LoteRps|SubstituicaoNfse|InfPedidoCancelamento|InfDeclaracaoPrestacaoServico)\b/,
          '$& Id="assinado"',
        );
      return comId.includes('Id="assinado"') ? emissor.assinar(comId.trimStart(), 'assinado') : comId;
    }

    let sequencia = 0;
    /** Only values change: invented numbers, places and amounts become ones that the town's law accepts. */
    function consertar(xml, municipio, nota) {
      const valores = {
        'DataEmissao|Competencia': '2025-01-15',
        'CodigoMunicipio|MunicipioIncidencia': municipio,
        ValorServicos: '100000.00',
        'Aliquota|ValorDeducoes': '0',
        ExigibilidadeISS: '1',
        OptanteSimplesNacional: '2',
        Cep: '68005000',
        CodigoPais: '1058',
        CodigoNbs: '120013110',
        NumeroLote: () => ++sequencia,
        QuantidadeRps: String(xml.split('</InfDeclaracaoPrestacaoServico>').length - 1),
      };
      return Object.entries(valores)
        .reduce((feito, [nomes, valor]) => trocar(feito, nomes, valor), tirar(xml, 'RpsSubstituido|Deducao'))
        .replace(/<(Cpf|Cnpj)>.*?<\/\1>/g, `<Cnpj>${HOSPITAL}</Cnpj>`)
        .replace(/(?<=<ItemListaServico>)\d(?=<)/g, '14.01')
        .replace(/(?<=<IdentificacaoRps>\s*<Numero>)\d+/g, () => ++sequencia)
        .replace(/(?<=<IdentificacaoNfse>\s*<Numero>)\d+/, nota);
    }

    const cidade = () => cidadeComOficina(erario, { itens: LISTA_DE_SERVICOS.map(({ item }) => item) });
    async function validas() {
      const aceitas = [];
      for (const amostra of atendidas())
        if ((await queixas(amostra.versao, [amostra.xml])).length === 0) aceitas.push(amostra);
      return aceitas;
    }
    async function exigirValidas(respostas) {
      for (const versao of VERSOES)
        expect(
          await queixas(
            versao,
            respostas.filter((uma) => uma.versao === versao || !VERSOES.includes(uma.versao)).map(({ xml }) => xml),
          ),
        ).toEqual([]);
    }

    test('every sample, as it is, gets a valid answer with a code', async () => {
      const { town } = await cidade();
      const respostas = [];
      for (const { nome, versao, xml, operacao = 'ConsultarLoteRps' } of amostras())
        respostas.push({ nome, versao, ...(await postar(town, envelope(operacao, xml, versao))) });
      expect(respostas.filter(({ codigos }) => codigos.length === 0)).toEqual([]);
      await exigirValidas(respostas);
    });

    test('every sample that its schema accepts reaches the rules of the business', async () => {
      const { town, emissor } = await cidade();
      const respostas = [];
      for (const { nome, versao, xml, operacao } of await validas())
        respostas.push({
          nome,
          versao,
          ...(await new Emissor(town, undefined, { versao }).consultar(operacao, daOficina(emissor, xml))),
        });
      expect(respostas.length).toBeGreaterThan(60);
      expect(
        respostas.flatMap(({ nome, codigos }) =>
          codigos.filter((codigo) => DE_FORMA.test(codigo)).map((codigo) => [nome, codigo]),
        ),
      ).toEqual([]);
      await exigirValidas(respostas);
    });

    test("every issuing sample, with a vendor's extensions or not, yields its notes once its data are mended", async () => {
      const { town, emissor, oficina } = await cidade();
      const respostas = [];
      for (const { nome, versao, xml, operacao } of atendidas().filter(({ xml }) =>
        xml.includes('InfDeclaracaoPrestacaoServico'),
      )) {
        const cliente = new Emissor(town, undefined, { versao });
        const nota = operacao === 'SubstituirNfse' ? (await emitir(town, oficina)).numero : '';
        let recebida = await cliente.enviar(operacao, daOficina(emissor, consertar(xml, emissor.municipio, nota)));
        const protocolo = operacao === 'RecepcionarLoteRps' && recebida.um('Protocolo');
        if (protocolo)
          await until(
            async () =>
              (recebida = await cliente.consultar('ConsultarLoteRps', cliente.porProtocolo(protocolo))).um(
                'Situacao',
              ) !== '2',
          );
        respostas.push({ nome, versao, ...recebida });
      }
      expect(respostas.length).toBeGreaterThan(35);
      expect(
        respostas
          .filter(({ numeros }) => numeros.length === 0)
          .map(({ nome, todos }) => [nome, todos('Mensagem').join(' ')]),
      ).toEqual([]);
      await exigirValidas(respostas);
    });

    test('the requests of two client libraries are taken byte for byte', async () => {
      erario.today('2027-01-05');
      const { town } = await cidadeComOficina(erario, { inscricao: '12345' });
      await confiar(town, {
        autoridades: [{ cert: readFileSync(abrasf('wire/signer-certificate.crt')) }],
        listasAte: null,
      });
      const respostas = {};
      for (const arquivo of readdirSync(abrasf('wire')).filter((nome) => nome.endsWith('.xml')))
        respostas[arquivo.slice(0, -4)] = await postar(town, readFileSync(abrasf('wire', arquivo)), {
          Authorization: `Bearer ${town.token}`,
        });
      // They were written for other towns. GerarNfse's signature covers only the RPS's number and date.
      expect(
        Object.fromEntries(Object.entries(respostas).map(([nome, { codigos }]) => [nome, codigos.join()])),
      ).toEqual({
        CancelarNfse: 'E78',
        ConsultarLoteRps: 'E86',
        ConsultarNfseFaixa: 'E212',
        ConsultarNfsePorRps: 'E4',
        GerarNfse: 'E324',
        RecepcionarLoteRps: '',
        RecepcionarLoteRpsSincrono: 'E310,E165',
        'inline-GerarNfse': 'E310',
      });
      expect(
        await queixas(
          '2.02',
          Object.values(respostas).map(({ xml }) => xml),
        ),
      ).toEqual([]);
    });
  });
});
