import { distintos, escreverDinheiro, mesDe } from '../../kernel/index.js';
import { lancaSuspenso, type Parte, type TeorDaNota } from '../../legislacao/index.js';
import { emit, Hook, insertRows, newId, updateRows, type Act } from '../../platform/index.js';
import { empresasPorDocumento, escolherInscricao, inscricaoDeOficio } from '../empresas/index.js';
import type { EventoDeNfse } from './evento.js';
import { chaveDoRps, comTeor, type Nfse } from './nfse.js';

export type DadosDoEvento = Pick<EventoDeNfse, 'autor'> &
  Partial<Pick<EventoDeNfse, 'motivo' | 'justificativa' | 'peloLink' | 'substituta' | 'pedidoId' | 'ocorridoEm'>>;

/** The caller has locked the note, and has checked that it stands if the event cancels it. */
export type NovoEvento = DadosDoEvento & Pick<EventoDeNfse, 'tipo'> & { readonly nota: Nfse };

export type NovaNota = Pick<Nfse, 'origem' | 'canal' | 'empresaId' | 'numero' | 'emitidaEm' | 'memoria'> &
  Partial<Pick<Nfse, 'serie' | 'codigoDeVerificacao' | 'chaveDeAcesso'>> & {
    readonly teor: TeorDaNota;
    readonly substitui?: DadosDoEvento & { readonly nota: Nfse };
  };

/** What one act did to the books. A substitution is in all three lists. */
export interface MudancaNosLivros {
  readonly emitidas: readonly Nfse[];
  readonly canceladas: readonly Nfse[];
  readonly eventos: readonly EventoDeNfse[];
  /** It happened elsewhere and is only being recorded, so nothing may refuse it. */
  readonly recebida: boolean;
}

export const livrosMudaram = new Hook<MudancaNosLivros>();

function devedorDe({ prestador, dps, tributacao }: TeorDaNota): Parte | null | undefined {
  if (tributacao.recolhimento === 'retido')
    return tributacao.retencao === 'intermediario' ? dps.intermediario : dps.tomador;
  if (tributacao.recolhimento !== 'prestador' && !lancaSuspenso(tributacao)) return null;
  // An imported service's ISS is its customer's.
  return prestador.cpfCnpj ? prestador : dps.tomador;
}

async function montarNotas(act: Act, novas: readonly NovaNota[]): Promise<Nfse[]> {
  const partes = novas.flatMap(({ teor: { dps } }) => [dps.tomador, dps.intermediario]);
  const inscritas = await empresasPorDocumento(act, distintos(partes.flatMap((parte) => parte?.cpfCnpj ?? [])));
  const inscricaoDe = (parte: Parte | null | undefined) =>
    parte?.cpfCnpj ? escolherInscricao(inscritas.get(parte.cpfCnpj), parte.inscricaoMunicipal)?.id : undefined;

  const notas: Nfse[] = [];
  for (const { teor, substitui, ...nova } of novas) {
    const { prestador, dps, tributacao } = teor;
    const devedor = tributacao.iss > 0n ? devedorDe(teor) : null;
    const devedoraId = devedor?.cpfCnpj
      ? ((devedor === prestador ? nova.empresaId : inscricaoDe(devedor)) ??
        (await inscricaoDeOficio(act, devedor.cpfCnpj, devedor)).id)
      : null;
    const dados = {
      id: newId(),
      serie: null,
      codigoDeVerificacao: null,
      chaveDeAcesso: null,
      ...nova,
      atoId: act.atoId,
      empresaId: devedor === prestador ? devedoraId : nova.empresaId,
      tomadoraId: devedor && devedor === dps.tomador ? devedoraId : (inscricaoDe(dps.tomador) ?? null),
      devedoraId,
      substituiId: substitui?.nota.id ?? null,
      cancelamentoId: null,
      mes: mesDe(dps.competencia),
      cpfCnpjDoPrestador: prestador.cpfCnpj ?? null,
      cpfCnpjDoTomador: dps.tomador?.cpfCnpj ?? null,
      cpfCnpjDoIntermediario: dps.intermediario?.cpfCnpj ?? null,
      chaveDoRps: dps.rps && nova.origem === 'municipal' ? chaveDoRps(dps.rps) : null,
      item: dps.item,
      valorServicos: dps.valorServicos,
      descontoIncondicionado: dps.descontoIncondicionado,
      base: tributacao.base,
      iss: tributacao.iss,
      recolhimento: tributacao.recolhimento,
    };
    notas.push(comTeor(dados, teor));
  }
  return notas;
}

const comoPublicada = ({ id, origem, empresaId, mes, valorServicos, iss }: Nfse) => ({
  nfseId: id,
  origem,
  empresaId,
  mes,
  valorServicos: escreverDinheiro(valorServicos),
  iss: escreverDinheiro(iss),
});

/** The one way into the books, for notes and for what happens to them. It applies no rule: its callers do. */
export async function escriturar(
  act: Act,
  novas: readonly NovaNota[],
  novosEventos: readonly NovoEvento[] = [],
  { recebida = false } = {},
): Promise<MudancaNosLivros> {
  const substituicoes = novas.flatMap(({ substitui }) =>
    substitui ? { ...substitui, tipo: 'substituicao' as const } : [],
  );
  const eventos: EventoDeNfse[] = [];
  const canceladas: Nfse[] = [];
  for (const {
    nota,
    tipo,
    autor,
    motivo = null,
    justificativa = null,
    peloLink = false,
    substituta = null,
    pedidoId = null,
    ocorridoEm = act.agora,
  } of [...substituicoes, ...novosEventos]) {
    const id = newId();
    eventos.push({
      id,
      nfseId: nota.id,
      atoId: act.atoId,
      tipo,
      autor,
      motivo,
      justificativa,
      peloLink,
      substituta,
      pedidoId,
      ocorridoEm,
    });
    if (tipo === 'cancelamento' || tipo === 'substituicao') canceladas.push({ ...nota, cancelamentoId: id });
  }
  const emitidas = await montarNotas(act, novas);

  await insertRows(act, 'evento_de_nfse', eventos);
  await updateRows(
    act,
    'nfse',
    canceladas.map(({ id, cancelamentoId }) => ({ id, cancelamentoId })),
  );
  await insertRows(act, 'nfse', emitidas);
  await emit(act, 'nfse.cancelada', canceladas.map(comoPublicada));
  await emit(act, 'nfse.emitida', emitidas.map(comoPublicada));
  const mudanca = { emitidas, canceladas, eventos, recebida };
  await livrosMudaram.run(act, mudanca);
  return mudanca;
}
