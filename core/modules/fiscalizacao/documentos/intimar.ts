import {
  descreverPrazo,
  garantido,
  lerParagrafos,
  lerParagrafosOpcionais,
  lerPrazoOpcional,
  Recusa,
  type PrazoDeclarado,
} from '../../../kernel/index.js';
import { emit, insertRows, newId, sql, type Act } from '../../../platform/index.js';
import { cienciasDadas, type ComunicacaoDoSistema } from '../../dte/index.js';
import { tomarAnexos, type AnexoInput } from '../../pecas/index.js';
import {
  exigir,
  levarAEtapa,
  registrarAndamento,
  type NovaExigencia,
  type SobreProcesso,
} from '../../processos/index.js';
import { bloquearGuias } from '../bloqueio/guias.js';
import {
  alterarOrdem,
  exigirTermoDeInicio,
  lerOrdens,
  periodoDa,
  travarParaFiscalizar,
  type Fiscalizacao,
  type OrdemServico,
} from '../ordens/ordem.js';
import { emitirPapel } from '../ordens/papel.js';
import { tipoDeFiscalizacaoPorId } from '../tipos/tipo-de-fiscalizacao.entity.js';
import { ehDosLivros } from '../tributos.js';
import { lerNomesDeDocumentos, tabelaDeDocumentos } from './documento.js';
import { termoDeInicio, termoDeIntimacao } from './termos.js';

export const INICIO_DE_FISCALIZACAO: ComunicacaoDoSistema = {
  codigo: 'inicio_de_fiscalizacao',
  nome: 'Início de fiscalização',
  cor: 'amarelo',
  exigeCiencia: true,
};

export interface PedidoDeIntimacao extends SobreProcesso {
  readonly texto?: string | null;
  readonly documentos?: readonly string[] | null;
  readonly prazo?: PrazoDeclarado | null;
  readonly anexos?: readonly AnexoInput[] | null;
}

const tipoDa = async (act: Act, { tipoId }: OrdemServico) =>
  garantido((await tipoDeFiscalizacaoPorId(act, [tipoId]))[0]);

/** The audit does not wait, and no document is a condition for sending the others: some come on paper. */
async function pedir(
  act: Act,
  { processo }: Fiscalizacao,
  nomes: readonly string[],
  exigencia: Omit<NovaExigencia, 'documentos' | 'aguarda'>,
) {
  const documentos = nomes.map((nome) => ({ nome, obrigatorio: false }));
  const feita = await exigir(act, processo, { ...exigencia, documentos, aguarda: false });
  await insertRows(
    act,
    'documento_da_fiscalizacao',
    nomes.map((nome) => ({ id: newId(), processoId: processo.id, exigenciaId: feita.id, nome, emPapel: false })),
  );
  return feita;
}

function descreverBloqueios({ bloqueiaDeclaracoes, bloqueiaGuias, tributos }: OrdemServico): string {
  const bloqueios = [
    bloqueiaDeclaracoes && tributos.some(ehDosLivros) && 'as declarações e as notas do período não podem ser alteradas',
    bloqueiaGuias && 'os débitos do período ficam sem guia e sem parcelamento',
  ].filter(Boolean);
  return bloqueios.length > 0 ? `Até o encerramento, ${bloqueios.join(', e ')}.` : '';
}

/** Sends the termo de início with the order. It is an intimação too, if it asks for documents. Gives its message's id. */
export async function iniciarFiscalizacao(act: Act, pedido: PedidoDeIntimacao): Promise<string> {
  const fiscalizacao = await travarParaFiscalizar(act, pedido);
  const [{ ordem, processo }, anexos] = [fiscalizacao, await tomarAnexos(act, pedido.anexos)];
  if (ordem.comunicacaoId) throw new Recusa('CONFLITO', 'O termo de início desta ordem já foi emitido.');
  const tipo = await tipoDa(act, ordem);
  const nomes = lerNomesDeDocumentos(pedido.documentos ?? tipo.documentos);
  const prazo = lerPrazoOpcional('prazo', pedido.prazo) ?? tipo.prazoDosDocumentos;
  const [texto, bloqueios] = [lerParagrafosOpcionais('texto', pedido.texto) ?? '', descreverBloqueios(ordem)];

  await levarAEtapa(act, processo, 'auditoria', { destino: { responsavelId: processo.responsavelId } });
  const dados = { texto, bloqueios, prazo: descreverPrazo(prazo), documentos: tabelaDeDocumentos(nomes) };
  const termo = await emitirPapel(act, fiscalizacao, termoDeInicio, dados);
  const andamento = {
    ...{ tipo: 'termo_de_inicio', titulo: termoDeInicio.nome, comunicar: INICIO_DE_FISCALIZACAO },
    texto: [`Começou a fiscalização de ${periodoDa(ordem)}.`, bloqueios, texto].filter(Boolean).join('\n\n'),
    pecas: [termo, { documentoId: ordem.documentoId }, ...anexos],
  };
  const { comunicacaoId } = await (nomes.length > 0
    ? pedir(act, fiscalizacao, nomes, { ...andamento, prazo })
    : registrarAndamento(act, processo, andamento));
  await alterarOrdem(act, ordem, { comunicacaoId });
  return garantido(comunicacaoId);
}

export async function intimarNaFiscalizacao(act: Act, pedido: PedidoDeIntimacao): Promise<void> {
  const fiscalizacao = await travarParaFiscalizar(act, pedido);
  const anexos = await tomarAnexos(act, pedido.anexos);
  exigirTermoDeInicio(fiscalizacao.ordem);
  const [texto, nomes] = [lerParagrafos('texto', 'Texto', pedido.texto), lerNomesDeDocumentos(pedido.documentos)];
  const prazo = lerPrazoOpcional('prazo', pedido.prazo) ?? (await tipoDa(act, fiscalizacao.ordem)).prazoDosDocumentos;
  const dados = { texto, prazo: descreverPrazo(prazo), documentos: tabelaDeDocumentos(nomes) };
  const termo = await emitirPapel(act, fiscalizacao, termoDeIntimacao, dados);
  await pedir(act, fiscalizacao, nomes, { titulo: termoDeIntimacao.nome, texto, prazo, pecas: [termo, ...anexos] });
}

/** The audit starts for the taxpayer with the notice. The case engine's own handler has locked the case. */
export const iniciarNaCiencia = cienciasDadas.handler(async (act, dadas) => {
  const deProcessos = dadas.filter(({ comunicacao }) => comunicacao.referenciaTipo === 'processo');
  if (deProcessos.length === 0) return;
  const dias = new Map(deProcessos.map(({ comunicacao, ciencia }) => [comunicacao.id, ciencia.dia]));
  const ordens = await lerOrdens(act, sql`t.comunicacao_id = any(${[...dias.keys()]}) and t.encerrada_em is null`);
  for (const ordem of ordens) {
    const iniciadaEm = garantido(dias.get(garantido(ordem.comunicacaoId)));
    await alterarOrdem(act, ordem, { iniciadaEm });
    await bloquearGuias(act, ordem);
    await emit(act, 'ordem_servico.iniciada', [{ ordemId: ordem.id, processoId: ordem.processoId, iniciadaEm }]);
  }
});
