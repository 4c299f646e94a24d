import { createClientAsync } from 'soap';
import { cabecalho, Emissor, resposta } from './abrasf.js';
import { assinante, certificar, confiar } from './assinaturas.js';
import { empresa, OFICINA } from './iss.js';
import { MARIA } from './town.js';
import { until } from './wait.js';

const DITADO = 'Manutenção d\'água & "revisão" <urgente> — 100% ]]> nº 7';
const BELEM = '1501402';

/** A town that trusts the test root and has a certificate, and a company registered in it. */
export async function cidadeComOficina(erario, dados = {}) {
  const town = await erario.town();
  await confiar(town);
  const [prefeitura, oficina, certificado] = [
    await certificar(town),
    await empresa(town, dados),
    await assinante(OFICINA),
  ];
  return { town, prefeitura, oficina, certificado, emissor: new Emissor(town, certificado) };
}

/**
 * The live test that Extrema's tender sets, through a client generated from the town's WSDL. `conferir` is shown every
 * document that is sent or received.
 */
export async function provaDeConceito(erario, versao, conferir = (_xml) => undefined) {
  const { town, certificado } = await cidadeComOficina(erario);
  const emissor = new Emissor(town, certificado, { versao });
  const cliente = await createClientAsync(`${town.address}/ws/nfse?wsdl`, { wsdl_options: { proxy: false } });
  cliente.addHttpHeader('Authorization', `Bearer ${town.token}`);
  async function chamar(operacao, nfseDadosMsg) {
    const [{ outputXML }] = await cliente[`${operacao}Async`](
      { nfseCabecMsg: cabecalho(versao), nfseDadosMsg },
      { proxy: false },
    );
    [nfseDadosMsg, outputXML].forEach((xml) => conferir(xml));
    return resposta(outputXML);
  }
  async function emFila(lote) {
    const protocolo = (await chamar('RecepcionarLoteRps', lote)).um('Protocolo');
    expect(protocolo).toBeDefined();
    return until(async () => {
      const consulta = await chamar('ConsultarLoteRps', emissor.porProtocolo(protocolo));
      return consulta.um('Situacao') !== '2' && consulta;
    });
  }

  const gerada = await chamar('GerarNfse', emissor.gerar(1, { Servico: { Discriminacao: DITADO } }));
  expect(['Discriminacao', 'ValoresNfse/Aliquota', 'ValoresNfse/ValorIss'].map(gerada.um)).toEqual([
    DITADO,
    '5.00',
    '50.00',
  ]);
  expect(gerada.xml).toContain(`versao="${versao}"`);

  const certa = { Valores: { Aliquota: '5.00' } };
  const lote = await emFila(emissor.lote(1, [2, [3, certa]]));
  expect([lote.um('Situacao'), lote.numeros]).toEqual(['4', ['2', '3']]);
  expect((await chamar('RecepcionarLoteRpsSincrono', emissor.loteSincrono(2, [4, 5]))).numeros).toEqual(['4', '5']);

  const cancelada = await chamar('CancelarNfse', emissor.cancelar(2));
  expect(['IdentificacaoNfse/Numero', 'CodigoCancelamento'].map(cancelada.um)).toEqual(['2', '2']);
  const trocada = await chamar('SubstituirNfse', emissor.substituir(3, 6, { Valores: { ValorServicos: '1200.00' } }));
  expect([
    trocada.numeros,
    trocada.um('InfNfse/NfseSubstituida'),
    trocada.um('SubstituicaoNfse/NfseSubstituidora'),
  ]).toEqual([['3', '6'], '3', '6']);

  const janeiro = { DataInicial: '2025-01-01', DataFinal: '2025-01-31' };
  const todas = ['1', '2', '3', '4', '5', '6'];
  const porRps = await chamar('ConsultarNfsePorRps', emissor.porRps(2));
  expect([porRps.numeros, porRps.um('Confirmacao/DataHora')]).toEqual([['2'], '2025-01-15T12:00:00']);
  expect((await chamar('ConsultarNfsePorFaixa', emissor.porFaixa(2, 4))).numeros).toEqual(['2', '3', '4']);
  expect(
    (await chamar('ConsultarNfseServicoPrestado', emissor.prestados({ PeriodoEmissao: janeiro }))).numeros,
  ).toEqual(todas);
  expect(
    (await chamar('ConsultarNfseServicoTomado', emissor.tomados(MARIA, { PeriodoCompetencia: janeiro }))).numeros,
  ).toEqual(todas);

  // A rate that is not the town's, and a place that is not the law's, stop all three ways of issuing.
  const obraEmBelem = (MunicipioIncidencia) => ({
    Valores: { Aliquota: '3.00' },
    Servico: { ItemListaServico: '07.02', CodigoMunicipio: BELEM, MunicipioIncidencia },
  });
  for (const [codigo, errada] of [
    ['E165', { Valores: { Aliquota: '3.00' } }],
    ['E310', { Servico: { CodigoMunicipio: BELEM, MunicipioIncidencia: BELEM } }],
    ['E310', obraEmBelem(emissor.municipio)],
  ]) {
    expect((await chamar('GerarNfse', emissor.gerar(7, errada))).codigos).toEqual([codigo]);
    expect((await chamar('RecepcionarLoteRpsSincrono', emissor.loteSincrono(3, [8, [7, errada]]))).codigos).toEqual([
      codigo,
    ]);
    const recusado = await emFila(emissor.lote(3, [8, [7, errada]]));
    expect([recusado.um('Situacao'), recusado.codigos, recusado.um('IdentificacaoRps/Numero')]).toEqual([
      '3',
      [codigo],
      '7',
    ]);
  }
  const deFora = await chamar('GerarNfse', emissor.gerar(7, obraEmBelem(undefined)));
  expect([deFora.numeros, deFora.um('MunicipioIncidencia')]).toEqual([['7'], BELEM]);
}
