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

/** Does something on another day, and comes back to this one. */
export async function noDia(erario, dia, fazer) {
  const { clock } = erario.app;
  erario.today(dia);
  try {
    return await fazer();
  } finally {
    erario.app.clock = clock;
  }
}
