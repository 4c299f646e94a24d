import { readdirSync, readFileSync } from 'node:fs';
import { Emissor, envelope, postar, VERSOES } from '../../../test/abrasf.js';
import { amostras, atendidas, consertar, daOficina } from '../../../test/amostras-abrasf.js';
import { confiar } from '../../../test/assinaturas.js';
import { dadosDaAbrasf, useConferentes } from '../../../test/conferentes.js';
import { useInstallation } from '../../../test/installation.js';
import { emitir } from '../../../test/iss.js';
import { cidadeComOficina } from '../../../test/prova-de-conceito.js';
import { describeWithSharedData } from '../../../test/shared-data.js';
import { until } from '../../../test/wait.js';
import { LISTA_DE_SERVICOS } from '../../legislacao/index.js';

/** What is said of a request's form or of its signatures, before any rule of the business. */
const DE_FORMA = /^E(160|17[1-49]|18[0-79]|203|225|232|238|32[45])$/;

describeWithSharedData("other people's ABRASF requests", () => {
  const erario = useInstallation();
  const { queixas } = useConferentes();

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
            (recebida = await cliente.consultar('ConsultarLoteRps', cliente.porProtocolo(protocolo))).um('Situacao') !==
            '2',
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
      autoridades: [{ cert: readFileSync(dadosDaAbrasf('wire/signer-certificate.crt')) }],
      listasAte: null,
    });
    const respostas = {};
    for (const arquivo of readdirSync(dadosDaAbrasf('wire')).filter((nome) => nome.endsWith('.xml')))
      respostas[arquivo.slice(0, -4)] = await postar(town, readFileSync(dadosDaAbrasf('wire', arquivo)), {
        Authorization: `Bearer ${town.token}`,
      });
    // They were written for other towns. GerarNfse's signature covers only the RPS's number and date.
    expect(Object.fromEntries(Object.entries(respostas).map(([nome, { codigos }]) => [nome, codigos.join()]))).toEqual({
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
