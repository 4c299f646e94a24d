import { VERSOES } from '../../../test/abrasf.js';
import { useConferentes } from '../../../test/conferentes.js';
import { useInstallation } from '../../../test/installation.js';
import { cidadeComOficina, provaDeConceito } from '../../../test/prova-de-conceito.js';
import { describeWithSharedData } from '../../../test/shared-data.js';
import { MARIA } from '../../../test/town.js';
import { TODAS_AS_OPERACOES } from '../../formats/abrasf/padrao.js';

describeWithSharedData("the ABRASF service's answers, against the official schemas", () => {
  const erario = useInstallation();
  const { queixas } = useConferentes();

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
});
