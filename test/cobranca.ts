import { until } from './wait.js';

export const AVISO = `id tipo situacao valor prazo email enderecoDeEntrega enviadoEm contribuinte { nome }
  documento { id pdf } guias { id valor vencimento codigoBarras } debitos { id }`;

/** Creates a campaign and waits for its letters, which come by their debtor's name. */
export async function campanha(cidade, pedido = {}) {
  const { id } = await cidade.mutate('criarCampanha', { nome: 'Mutirão', ...pedido }, 'campanha { id }');
  const ver = async (campos) => (await cidade.query(`{ campanha(id: "${id}") { ${campos} } }`)).campanha;
  const { ocorrencias, ...fim } = await until(async () => {
    const { emissao } = await ver('emissao { estado erro ocorrencias(first: 50) { nodes { referencia mensagem } } }');
    return !['PENDENTE', 'EXECUTANDO'].includes(emissao.estado) && emissao;
  });
  expect(fim).toEqual({ estado: 'CONCLUIDA', erro: null });
  const avisos = async () =>
    (await ver(`avisos { nodes { ${AVISO} } }`)).avisos.nodes.sort((um, outro) =>
      um.contribuinte.nome.localeCompare(outro.contribuinte.nome),
    );
  return { id, ver, lerAvisos: avisos, avisos: await avisos(), ocorrencias: ocorrencias.nodes };
}

export async function comEmail(cidade, cpfCnpj, valor) {
  const { id } = await cidade.contribuinte(cpfCnpj);
  await cidade.mutate('alterarContribuinte', { id, contatos: [{ tipo: 'EMAIL', valor }] });
}

/** A line of the pipeline. Each step that is on is given as its days, or as its days and its floor. */
export const linhaDaRegua = (etapas, tributo = null) => ({
  tributo,
  ...Object.fromEntries(
    ['inscricao', 'notificacao', 'cda', 'protesto', 'peticao'].map((etapa) => {
      const [dias = 1, piso = '0'] = [etapas[etapa]].flat();
      return [etapa, { ligada: etapa in etapas, dias, piso }];
    }),
  ),
});

/** Sets the pipeline and switches it on, leaving the nights for the test to bring. */
export async function comRegua(cidade, linhas, termos = {}) {
  const padrao = {
    esperarAUltimaParcela: true,
    prazoDaNotificacao: 20,
    entregaDaNotificacao: 'EMAIL_OU_IMPRESSA',
    diasParaRever: 7,
  };
  await cidade.mutate('definirRegua', { linhas, ...padrao, ...termos });
  await cidade.mutate('ligarRegua', { ligada: true });
  await cidade.hurry();
}

/** Asks for a run, or a dry run, and waits for its rows. */
export async function passagem(cidade, pedido = {}) {
  const { id } = await cidade.mutate('passarRegua', pedido, 'passagem { id }');
  return until(async () => {
    const { passagemDaRegua } = await cidade.query(`{ passagemDaRegua(id: "${id}") {
      id concluida itens(first: 50) { nodes { etapa desfecho motivo valor quantidade contribuinte { nome } } } } }`);
    return passagemDaRegua.concluida && { id, itens: passagemDaRegua.itens.nodes };
  });
}
