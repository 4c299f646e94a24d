import { identityProved } from '../core/platform/index.js';

export const CONTADOR = ['debitos', 'guias', 'certidoes'];

/** An account that has proved to be this CPF's or CNPJ's. */
export async function titular(town, cpfCnpj, email = `${cpfCnpj}@exemplo.com.br`, nome = undefined) {
  const conta = await town.cidadao(email, nome);
  await town.act((act) => identityProved.run(act, { contaId: conta.contaId, cpfCnpj, prova: 'govbr' }));
  const { representacoes, vinculos } = await conta.query(
    '{ representacoes { contribuinte { id } } vinculos { nodes { id } } }',
  );
  return Object.assign(conta, { contribuinteId: representacoes[0]?.contribuinte.id, vinculoId: vinculos.nodes[0].id });
}

/** Grants a procuração to `email`, which `procurador` accepts if given. Gives its id. */
export async function outorgar(outorgante, email, procurador, termos = {}) {
  const pedido = { contribuinteId: outorgante.contribuinteId, email, poderes: CONTADOR, validaAte: '2025-12-31' };
  const { id } = await outorgante.mutate('outorgarProcuracao', { ...pedido, ...termos }, 'procuracao { id }');
  await procurador?.mutate('aceitarProcuracao', { id });
  return id;
}
