import {
  formatarData,
  formatarReais,
  garantido,
  lerMotivo,
  lerParagrafos,
  Recusa,
  somar,
} from '../../../kernel/index.js';
import { emit, sql, type Act, type Tx } from '../../../platform/index.js';
import { autosPorProcesso, itensPorAuto, numeroDoAuto, type AutoInfracao } from '../../autos/index.js';
import { comunicacaoPorId, comunicacoesEmDia, deixarSemEfeito, type ComunicacaoDoSistema } from '../../dte/index.js';
import { tornarSemEfeito, type Tabela } from '../../modelos/index.js';
import {
  AVISO_DE_ANDAMENTO,
  concluirProcesso,
  PAPEL_DE_PROCESSO,
  registrarAndamento,
  type SobreProcesso,
} from '../../processos/index.js';
import { liberarGuias } from '../bloqueio/guias.js';
import { documentosPorProcesso, estaRetido } from '../documentos/documento.js';
import type { ComMotivo } from './alterar.js';
import { exigirTermoDeInicio, travarOrdem, travarParaFiscalizar, type OrdemServico } from './ordem.js';
import { AUDITORES, CAMPOS_DA_ORDEM, emitirPapel, IDENTIFICACAO, type PapelDaFiscalizacao } from './papel.js';

export const FIM_DE_FISCALIZACAO: ComunicacaoDoSistema = {
  codigo: 'fim_de_fiscalizacao',
  nome: 'Encerramento de fiscalização',
  cor: 'verde',
  exigeCiencia: true,
};

const tabelaDeAutos = (linhas: readonly string[][]): Tabela => ({
  colunas: [
    { rotulo: 'Auto de infração' },
    { rotulo: 'Lavrado em' },
    { rotulo: 'Tributo', numerica: true },
    { rotulo: 'Multa', numerica: true },
  ],
  linhas,
});

export const termoDeEncerramento: PapelDaFiscalizacao<
  Record<'iniciada_em' | 'conclusao' | 'documentos_retidos', string> & Record<'autos', Tabela>
> = {
  ...PAPEL_DE_PROCESSO,
  codigo: 'termo_de_encerramento_de_fiscalizacao',
  nome: 'Termo de encerramento de fiscalização',
  campos: {
    ...CAMPOS_DA_ORDEM,
    iniciada_em: { rotulo: 'Dia da ciência do termo de início', exemplo: '02/03/2027' },
    conclusao: { rotulo: 'Conclusão dos auditores', exemplo: 'Houve receita sem nota em dois meses.' },
    autos: {
      rotulo: 'Tabela dos autos lavrados',
      exemplo: tabelaDeAutos([['4/2027', '12/04/2027', 'R$ 1.400,00', 'R$ 700,00']]),
    },
    documentos_retidos: { rotulo: 'Documentos em papel ainda não devolvidos', exemplo: 'Livro Caixa' },
  },
  modeloPadrao: `<h1>Termo de encerramento de fiscalização</h1>
${IDENTIFICACAO}
<p>Em {{ data }}, encerra-se a fiscalização iniciada em {{ iniciada_em }}, com esta conclusão:</p>
<blockquote>{{ conclusao }}</blockquote>
{% if autos %}{{ autos }}<p>Os valores são os da lavratura, sem correção e juros.</p>{% else %}<p>Não foi lavrado auto de infração.</p>{% endif %}
{% if documentos_retidos %}<p>Continuam com a prefeitura: {{ documentos_retidos }}.</p>{% endif %}
<p>O município pode rever o período enquanto não decair o direito de lançar (CTN, art. 149).</p>
${AUDITORES}`,
};

const autosEmVigor = async (tx: Tx, { processoId }: OrdemServico): Promise<AutoInfracao[]> =>
  (await autosPorProcesso(tx, [processoId])).flat().filter(({ canceladoEm }) => !canceladoEm);

async function resumirAutos(tx: Tx, autos: readonly AutoInfracao[]): Promise<Tabela> {
  const itens = await itensPorAuto(
    tx,
    autos.map(({ id }) => id),
  );
  return tabelaDeAutos(
    autos.map((auto, indice) => {
      const seus = garantido(itens[indice]);
      const tributo = somar(
        seus.flatMap(({ parcelas }) => parcelas),
        ({ valor }) => BigInt(valor),
      );
      const multa = somar(seus, (item) => item.multa);
      return [numeroDoAuto(auto), formatarData(auto.lavradoEm), formatarReais(tributo), formatarReais(multa)];
    }),
  );
}

/** A lapse that the routine has not yet recorded counts. Messages are locked before their case. */
async function acertarCiencias(act: Act, processoId: string): Promise<void> {
  const mensagens = await act.query<{ id: string }>(sql`
    select comunicacao_id as id from ordem_servico where processo_id = ${processoId} and comunicacao_id is not null
    union all select comunicacao_id from auto_infracao where processo_id = ${processoId}`);
  await comunicacoesEmDia(
    act,
    mensagens.map(({ id }) => id),
  );
}

/** An auto binds only from its notice, and the right to assess lapses meanwhile: somebody must still answer for it. */
async function exigirCiencias(act: Act, ordem: OrdemServico, autos: readonly AutoInfracao[]): Promise<void> {
  const recusar = (papel: string) =>
    new Recusa('OPERACAO_RECUSADA', `O contribuinte ainda não teve ciência do ${papel}. Aguarde-a, ou registre-a.`);
  if (!ordem.iniciadaEm) throw recusar('termo de início');
  for (const auto of autos) {
    const [comunicacao] = await comunicacaoPorId(act, [auto.comunicacaoId]);
    if (!comunicacao?.cienteEm) throw recusar(`auto de infração nº ${numeroDoAuto(auto)}`);
  }
}

export async function encerrarFiscalizacao(
  act: Act,
  pedido: SobreProcesso & { readonly conclusao: string },
): Promise<void> {
  await acertarCiencias(act, pedido.processoId);
  const fiscalizacao = await travarParaFiscalizar(act, pedido);
  const { ordem, processo } = fiscalizacao;
  exigirTermoDeInicio(ordem);
  const autos = await autosEmVigor(act, ordem);
  await exigirCiencias(act, ordem, autos);
  const conclusao = lerParagrafos('conclusao', 'Conclusão', pedido.conclusao);
  const retidos = (await documentosPorProcesso(act, [processo.id])).flat().filter(estaRetido);
  const termo = await emitirPapel(act, fiscalizacao, termoDeEncerramento, {
    conclusao,
    iniciada_em: formatarData(garantido(ordem.iniciadaEm)),
    autos: await resumirAutos(act, autos),
    documentos_retidos: retidos.map(({ nome }) => nome).join('; '),
  });
  await liberarGuias(act, ordem);
  await concluirProcesso(act, processo, {
    ...{ resultado: 'encerrado', semTermo: true, titulo: 'Termo de encerramento de fiscalização' },
    ...{ texto: conclusao, pecas: [termo], comunicar: FIM_DE_FISCALIZACAO },
  });
  await emit(act, 'ordem_servico.encerrada', [{ ordemId: ordem.id, processoId: processo.id, cancelada: false }]);
}

/** Its number stays taken. The taxpayer is told only if the termo de início was sent, and never why. */
export async function cancelarOrdem(act: Act, pedido: ComMotivo): Promise<void> {
  const { ordem, processo } = await travarOrdem(act, pedido);
  const [auto] = await autosEmVigor(act, ordem);
  if (auto)
    throw new Recusa(
      'OPERACAO_RECUSADA',
      `O auto de infração nº ${numeroDoAuto(auto)} foi lavrado por esta ordem. Encerre-a, ou cancele antes o auto.`,
    );
  await registrarAndamento(act, processo, { tipo: 'despacho', titulo: 'Despacho', texto: lerMotivo(pedido.motivo) });
  await tornarSemEfeito(act, [garantido(ordem.documentoId)], 'A ordem de serviço foi cancelada.');
  await deixarSemEfeito(act, { ids: [ordem.comunicacaoId] });
  await liberarGuias(act, ordem);
  await concluirProcesso(act, processo, {
    ...{ resultado: 'cancelado', semTermo: true, titulo: 'Ordem de serviço cancelada' },
    comunicar: ordem.comunicacaoId ? AVISO_DE_ANDAMENTO : undefined,
  });
  await emit(act, 'ordem_servico.encerrada', [{ ordemId: ordem.id, processoId: processo.id, cancelada: true }]);
}
