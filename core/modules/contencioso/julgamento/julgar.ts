import {
  descreverPrazo,
  entradaInvalida,
  escreverDinheiro,
  formatarReais,
  garantido,
  lerParagrafos,
  Recusa,
  somar,
} from '../../../kernel/index.js';
import { emit, insertRows, newId, wake, type Act } from '../../../platform/index.js';
import { tetoDoItem } from '../../autos/index.js';
import { regrasDe } from '../../parametros/index.js';
import {
  AVISO_DE_ANDAMENTO,
  emitirTermo,
  levarAEtapa,
  moverProcesso,
  prazoDoTipo,
  registrarAndamento,
} from '../../processos/index.js';
import { alcadaEm, ritoDe, type Alcada } from '../configuracao.js';
import { cumprimentoDeDecisao, reducaoDe } from '../cumprimento/cumprir.js';
import { darSeguimento } from '../cumprimento/encerrar.js';
import { emDiscussao, type Disputa, type SobreDisputa } from '../disputa.js';
import { seApto } from '../distribuir.js';
import { alterarImpugnacao, type ObjetoImpugnado } from '../impugnacao.js';
import { travarLancados, valoresDos } from '../lancados.js';
import { prazosDoContencioso, UMA_HORA } from '../prazos.js';
import { DECISAO_DE_ULTIMA_INSTANCIA, DECISAO_RECORRIVEL } from '../rito.js';
import { levantarSuspensao } from '../suspensao.js';
import { travarParaJulgar } from './admitir.js';
import { ehDesfavoravel, exoneradoEm, ganhosDe, nomeDaDecisao, type Julgado } from './julgamento.js';
import { comTetos, valoresJulgados, type Veredicto } from './merito.js';
import { dispositivoDe, papelDaDecisao, tabelaDe } from './papel.js';

export interface Decisao extends Omit<SobreDisputa, 'objetoIds'> {
  readonly texto: string;
  /** It is not heard, and so has no `objetos`. */
  readonly intempestiva?: boolean | null;
  readonly objetos?: readonly (Veredicto & { readonly objetoId: string })[] | null;
}

function conferirDecisao(disputa: Disputa, { intempestiva, objetos }: Decisao): void {
  const [abertos, veredictos] = [emDiscussao(disputa), objetos ?? []];
  if (intempestiva) {
    if (veredictos.length > 0) throw entradaInvalida('objetos', 'Não se julga o mérito do que é intempestivo.');
    return;
  }
  if (!disputa.impugnacao.tempestiva)
    throw new Recusa('OPERACAO_RECUSADA', 'A impugnação veio fora do prazo. Para julgar o mérito, admita-a antes.');
  const falta = abertos.find(({ id }) => !veredictos.some(({ objetoId }) => objetoId === id));
  if (falta) throw entradaInvalida('objetos', `Falta decidir "${falta.descricao}".`);
  if (veredictos.length > abertos.length)
    throw entradaInvalida('objetos', 'Decida só o que está em discussão neste processo, e uma vez cada.');
}

async function julgarObjeto(
  act: Act,
  { julgamentos, instancia }: Disputa & { readonly instancia: number },
  objeto: ObjetoImpugnado,
  { objetos }: Decisao,
): Promise<Julgado> {
  const lancados = valoresDos(await regrasDe(act), await travarLancados(act, objeto));
  if (lancados.length === 0) return { objetoId: objeto.id, resultado: 'prejudicada', valores: [] };
  const valores = comTetos(lancados, ganhosDe(julgamentos.at(-1), objeto, instancia));
  const indice = (objetos ?? []).findIndex(({ objetoId }) => objetoId === objeto.id);
  const veredicto = objetos?.[indice];
  const teto = objeto.itemId ? await tetoDoItem(act, objeto.itemId) : undefined;
  return {
    objetoId: objeto.id,
    resultado: veredicto?.resultado ?? 'nao_conhecida',
    valores: valoresJulgados(valores, veredicto ?? { resultado: 'improcedente' }, `objetos.${indice}`, teto),
  };
}

interface Rumo {
  readonly recorrivel: boolean;
  /** The limit that the relief passes, if it does. */
  readonly alcada: Alcada | undefined;
  /** The taxpayer lost something, and so gets formal notice and time to react. */
  readonly desfavoravel: boolean;
  readonly esclarece: boolean;
}

const intimacaoDe = ({ recorrivel }: Rumo) => (recorrivel ? DECISAO_RECORRIVEL : DECISAO_DE_ULTIMA_INSTANCIA);

async function oQueSegue(act: Act, rumo: Rumo): Promise<string[]> {
  const { recorrivel, alcada, desfavoravel, esclarece } = rumo;
  const deOficio = alcada
    ? [
        `A exoneração passa de ${formatarReais(alcada.valor)}, e só vale se a segunda instância a confirmar (recurso de ofício).`,
      ]
    : [];
  if (!desfavoravel) return alcada ? deOficio : ['A decisão é definitiva, e vale desde já.'];
  const prazo = `${descreverPrazo(await prazoDoTipo(act, intimacaoDe(rumo)))} da ciência`;
  if (recorrivel)
    return [`Cabe recurso em ${prazo}. O que não subir à segunda instância torna-se definitivo.`, ...deOficio];
  return [
    `Não cabe recurso. A decisão torna-se definitiva em ${prazo}${esclarece ? '' : ', se não for pedido esclarecimento'}.`,
  ];
}

/** What the ledger will do once it is final. */
async function efeitoNoRazao(act: Act, disputa: Disputa, julgados: readonly Julgado[]): Promise<string[]> {
  const efeito = [];
  for (const [indice, objeto] of emDiscussao(disputa).entries()) {
    const reducao = reducaoDe(disputa.processo, objeto, julgados[indice]);
    efeito.push(...(await cumprimentoDeDecisao.avaliar(act, reducao, act.hoje)).efeito);
  }
  return efeito.length > 0 ? efeito : ['Nenhum valor muda.'];
}

/** Decides all that is still in dispute, and gives the effect in sentences. */
export async function julgarImpugnacao(act: Act, decisao: Decisao): Promise<string[]> {
  const objetoIds = decisao.objetos?.map(({ objetoId }) => objetoId);
  const disputa = await travarParaJulgar(act, { ...decisao, objetoIds });
  const { processo, impugnacao, objetos, julgamentos, instancia, julgadorId } = disputa;
  conferirDecisao(disputa, decisao);
  const julgados = [];
  for (const objeto of emDiscussao(disputa)) julgados.push(await julgarObjeto(act, disputa, objeto, decisao));
  const fundamentos = lerParagrafos('texto', 'Fundamentos', decisao.texto);

  const [rito, exonerado] = [await ritoDe(act), somar(julgados, exoneradoEm)];
  const [recorrivel, limite] = [instancia === 1 && rito.duasInstancias, alcadaEm(rito, act.hoje)];
  const rumo: Rumo = {
    recorrivel,
    alcada: recorrivel && limite && exonerado > limite.valor ? limite : undefined,
    desfavoravel: julgados.some(ehDesfavoravel),
    esclarece: julgamentos.at(-1)?.instancia === instancia,
  };
  const [segue, efeito] = [await oQueSegue(act, rumo), await efeitoNoRazao(act, disputa, julgados)];
  if (decisao.intempestiva && impugnacao.tempestiva) {
    await alterarImpugnacao(act, impugnacao, { tempestiva: false });
    for (const objeto of emDiscussao(disputa)) await levantarSuspensao(act, objeto);
    efeito.push('A suspensão da cobrança acaba hoje.');
  }

  const { esclarece, alcada, desfavoravel } = rumo;
  const titulo = nomeDaDecisao({ instancia, esclarece });
  const dados = { decisao: titulo, fundamentos, valores: tabelaDe(objetos, julgados), o_que_segue: segue.join(' ') };
  const papel = await emitirTermo(act, processo, papelDaDecisao, dados, { titulo, exemplo: alcada?.exemplo });
  await moverProcesso(act, processo, {});
  const { id: andamentoId, comunicacaoId } = await registrarAndamento(act, processo, {
    ...{
      tipo: 'decisao',
      titulo,
      texto: [fundamentos, dispositivoDe(objetos, julgados), ...segue].join('\n\n'),
      pecas: [papel, ...disputa.pecas],
    },
    comunicar: desfavoravel ? intimacaoDe(rumo) : AVISO_DE_ANDAMENTO,
  });
  const deOnde = { impugnacaoId: impugnacao.id, processoId: processo.id };
  const julgamento = {
    ...{ id: newId(), ...deOnde, andamentoId, comunicacaoId: garantido(comunicacaoId), julgadorId, instancia },
    ...{ proferidoEm: act.hoje, esclarece, recorrivel, deOficio: alcada !== undefined, exonerado, julgados },
  };
  await insertRows(act, 'julgamento', [{ ...julgamento, numero: julgamentos.length + 1, atoId: act.atoId }]);
  await emit(act, 'impugnacao.julgada', [{ ...deOnde, instancia, exonerado: escreverDinheiro(exonerado) }]);

  if (desfavoravel) {
    const etapa = recorrivel ? 'prazo_de_recurso' : 'prazo_de_esclarecimento';
    const destino = { responsavelId: await seApto(act, julgadorId, etapa) };
    await levarAEtapa(act, processo, etapa, { destino, automatico: true });
    await wake(act, prazosDoContencioso, '', UMA_HORA);
  } else await darSeguimento(act, { ...disputa, julgamentos: [...julgamentos, julgamento] });
  return [...efeito, ...segue];
}
