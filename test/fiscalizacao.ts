import { darCiencia } from './autos.js';

/** A kind for one auditor or two, which locks the declarations and asks for two documents. Gives its id. */
export async function tipoDeFiscalizacao(cidade, mudancas = {}) {
  const tipo = {
    ...{ nome: 'Auditoria do ISS', ativo: true, maximoDeAuditores: 2, mesesDoPeriodo: 6 },
    ...{ bloqueiaDeclaracoes: true, bloqueiaGuias: false, documentos: ['Livro Caixa', 'Extratos'] },
    prazo: { dias: 30, contagem: 'CORRIDOS' },
    prazoDosDocumentos: { dias: 5, contagem: 'UTEIS' },
  };
  return (await cidade.mutate('salvarTipoDeFiscalizacao', { ...tipo, ...mudancas }, 'tipo { id }')).id;
}

/** An order for a company's own and withheld ISS, in this auditor's hands, by default of the kind "Auditoria fiscal". */
export async function abrirOrdem(auditor, empresa, mudancas = {}) {
  const [{ id: tipoId }] = (await auditor.query('{ tiposDeFiscalizacao { id } }')).tiposDeFiscalizacao;
  const ordem = { tipoId, empresaId: empresa.id, tributos: ['iss', 'iss_retido'], responsavelId: auditor.id };
  const { processo, ...aberta } = await auditor.mutate(
    'abrirOrdemServico',
    { ...ordem, ...mudancas },
    'ordem { id numero de ate prazoAte processo { id } }',
  );
  return { ...aberta, processoId: processo.id };
}

export const lerOrdem = async (cliente, { processoId }, selecao) =>
  (await cliente.query(`{ processo(id: "${processoId}") { ordemServico { ${selecao} } } }`)).processo?.ordemServico;

/** Sends the termo de início, with its ciência by hand if a day is given. Gives its `comunicacaoId`. */
export async function iniciar(auditor, { processoId }, cienteEm = undefined, mudancas = {}) {
  const selecao = 'processo { ordemServico { termoDeInicio { id } } }';
  const { ordemServico } = await auditor.mutate('iniciarFiscalizacao', { processoId, ...mudancas }, selecao);
  const termo = { comunicacaoId: ordemServico.termoDeInicio.id };
  if (cienteEm) await darCiencia(auditor, termo, cienteEm);
  return termo;
}

/** A line of the company's own ISS, at 5%. */
export const linha = (competencia, base, mudancas = {}) => ({
  ...{ competencia, tributo: 'iss', atividade: '14.01', base, aliquota: '5' },
  ...mudancas,
});

/** The months of the worksheet, by `iss 2024-09`. */
export async function lerPlanilha(cliente, { processoId }, selecao = 'linhas { id }') {
  const { planilhaDaFiscalizacao } = await cliente.query(
    `{ planilhaDaFiscalizacao(processoId: "${processoId}") { meses { competencia tributo { codigo } ${selecao} } } }`,
  );
  return Object.fromEntries(
    planilhaDaFiscalizacao.meses.map(({ competencia, tributo, ...mes }) => [`${tributo.codigo} ${competencia}`, mes]),
  );
}

/** Saves lines, and gives the ids of all of the worksheet's, by tributo and month. */
export async function apurar(auditor, ordem, ...linhas) {
  await auditor.mutate('salvarPlanilha', { processoId: ordem.processoId, linhas });
  return Object.values(await lerPlanilha(auditor, ordem)).flatMap((mes) => mes.linhas.map(({ id }) => id));
}

export const itemCom = (linhaIds, mudancas = {}) => ({
  ...{ linhaIds, infracao: 'iss_nao_recolhido', descricao: 'Receita omitida' },
  ...mudancas,
});

/** Gives the auto, with its `comunicacaoId`. */
export async function autuar(auditor, { processoId }, daPlanilha, mudancas = {}) {
  const { comunicacao, ...auto } = await auditor.mutate(
    'lavrarAutoDaFiscalizacao',
    { processoId, relato: 'Os extratos mostram serviços sem nota.', daPlanilha, ...mudancas },
    'auto { id numero comunicacao { id } itens { id multa } }',
  );
  return { ...auto, comunicacaoId: comunicacao.id };
}
