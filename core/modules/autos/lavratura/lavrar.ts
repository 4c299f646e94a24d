import { anoDe, entradaInvalida, formatarInstante, garantido, lerParagrafos, Recusa } from '../../../kernel/index.js';
import {
  emit,
  insertRows,
  newId,
  publicAddress,
  requirePermission,
  takeNumbers,
  takeTurn,
  type Act,
  type Tx,
} from '../../../platform/index.js';
import { contribuintePorId, type Contribuinte } from '../../contribuintes/index.js';
import { enderecoEmLinha } from '../../divida-ativa/index.js';
import { tipoDeComunicacaoPorCodigo, type ComunicacaoDoSistema } from '../../dte/index.js';
import { comoEndereco, empresaPorId } from '../../empresas/index.js';
import { regrasDe } from '../../parametros/index.js';
import type { NovaPeca } from '../../pecas/index.js';
import { emitirTermo, moverProcesso, registrarAndamento, type Processo } from '../../processos/index.js';
import { nomeDoAuto, numeroDoAuto, sequenciaDosAutos, type AutoInfracao } from '../auto.js';
import { garantirReceitaDaMulta } from '../cobranca/receitas.js';
import { LAVRAR_AUTOS } from '../permissoes.js';
import { apurarItens } from './apurar.js';
import type { ItemDoAutoInput } from './entradas.js';
import { dadosDosItens, papelDoAuto } from './papel.js';

export const AUTO_DE_INFRACAO: ComunicacaoDoSistema = {
  codigo: 'auto_de_infracao',
  nome: 'Auto de infração',
  cor: 'vermelho',
  exigeCiencia: true,
  prazo: 'defesa',
};

export interface NovoAuto {
  readonly relato: string;
  readonly itens: readonly ItemDoAutoInput[];
  readonly pecas?: readonly NovaPeca[];
  /** How the paper names whoever writes it, if by more than their name. */
  readonly autuante?: string;
  /** For a tax audit, which has no power over buildings and streets. */
  readonly soTributario?: boolean;
}

/** The establishment that the case is about, or else the person's own address. */
async function enderecoDoAutuado(tx: Tx, { empresaId }: Processo, pessoa: Contribuinte): Promise<string> {
  const [empresa] = empresaId ? await empresaPorId(tx, [empresaId]) : [];
  const endereco = comoEndereco(empresa?.endereco) ?? pessoa.enderecos[0];
  return endereco ? enderecoEmLinha(endereco) : '';
}

/** In a case that the caller has locked and has in hand. It goes to the mailbox, and nothing is owed until its ciência. */
export async function lavrarAuto(act: Act, processo: Processo, novo: NovoAuto): Promise<AutoInfracao> {
  requirePermission(act.actor, LAVRAR_AUTOS);
  const { id: processoId, contribuinteId } = processo;
  if (!contribuinteId) throw new Recusa('OPERACAO_RECUSADA', 'Um auto precisa de um autuado, e este processo não tem.');
  const relato = lerParagrafos('relato', 'Relato', novo.relato);
  // Or two autos written at once could each find a period free.
  await takeTurn(act, 'autos');
  const pessoa = garantido((await contribuintePorId(act, [contribuinteId]))[0]);
  const itens = await apurarItens(act, novo.itens, pessoa.id);
  const urbano = novo.soTributario ? itens.findIndex(({ infracao }) => infracao.especie === 'urbana') : -1;
  if (urbano >= 0)
    throw entradaInvalida(
      `itens.${urbano}.infracao`,
      'Esta infração é da fiscalização urbana. Autue-a em uma vistoria.',
    );
  for (const { infracao } of itens) await garantirReceitaDaMulta(act, infracao.especie);

  const [ano, exemplo] = [anoDe(act.hoje), itens.some((item) => item.exemplo)];
  const numero = await takeNumbers(act, sequenciaDosAutos(ano));
  const titulo = nomeDoAuto({ numero, ano });
  const [tipo] = await tipoDeComunicacaoPorCodigo(act, [AUTO_DE_INFRACAO.codigo]);
  const dados = {
    ...dadosDosItens(await regrasDe(act), itens, garantido(tipo?.prazo)),
    numero: numeroDoAuto({ numero, ano }),
    endereco: await enderecoDoAutuado(act, processo, pessoa),
    lavrado_em: formatarInstante(act.agora, act.tenant.fuso),
    autuante: novo.autuante ?? act.actor.nome,
    portal: publicAddress(act),
    relato,
  };
  const papel = await emitirTermo(act, processo, papelDoAuto, dados, { titulo, exemplo });
  await moverProcesso(act, processo, {});
  const { id: andamentoId, comunicacaoId } = await registrarAndamento(act, processo, {
    tipo: 'auto',
    titulo,
    texto: relato,
    pecas: [papel, ...(novo.pecas ?? [])],
    comunicar: AUTO_DE_INFRACAO,
  });
  const auto = {
    ...{ id: newId(), ano, numero, processoId, contribuinteId, relato, exemplo, atoId: act.atoId },
    comunicacaoId: garantido(comunicacaoId),
    andamentoId,
    documentoId: papel.documentoId,
    lavradoEm: act.hoje,
    cienteEm: null,
    prazoAte: null,
    canceladoEm: null,
  };
  await insertRows(act, 'auto_infracao', [auto]);
  await insertRows(
    act,
    'item_do_auto',
    itens.map(({ item }) => ({ id: newId(), autoId: auto.id, ...item })),
  );
  await emit(act, 'auto.lavrado', [{ autoId: auto.id, processoId }]);
  return auto;
}
