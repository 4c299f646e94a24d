import { formatarData, indexar, Recusa } from '../../kernel/index.js';
import { loadAll, sql } from '../../platform/index.js';
import { contribuintePorId } from '../contribuintes/index.js';
import type { EspecieDeOrigem } from '../debitos/index.js';
import { comoEndereco, type Empresa } from '../empresas/index.js';
import { cancelamentoPedido } from '../lancamentos/index.js';
import { ORIGEM_APURACAO, type Apuracao } from './apuracao.js';

type DaEmpresa = Apuracao & Pick<Empresa, 'inscricao' | 'contribuinteId' | 'endereco'>;

function qual({ especie, numero, processo }: Apuracao): string {
  if (processo) return `, processo ${processo}`;
  if (especie === 'estimativa') return ', por estimativa';
  return numero > 1 ? `, ${numero}ª apuração` : '';
}

const descrever = (apuracao: DaEmpresa) =>
  `ISS ${formatarData(apuracao.mes)}, inscrição ${apuracao.inscricao}${qual(apuracao)}`;

export const origemApuracao: EspecieDeOrigem<DaEmpresa> = {
  tipo: ORIGEM_APURACAO,
  nome: 'Apuração',
  semRevisao: true,
  async porId(tx, ids) {
    const apuracoes = await tx.query<DaEmpresa>(sql`
      select a.*, e.inscricao, e.contribuinte_id, e.endereco from apuracao a join empresa e on e.id = a.empresa_id
      where a.id = any(${ids})`);
    const achadas = indexar(apuracoes, ({ id }) => id);
    return ids.map((id) => achadas.get(id));
  },
  resumir: (apuracao) => ({ numero: `${apuracao.mes}/${apuracao.numero}`, descricao: descrever(apuracao) }),
  async paraImpressos(tx, apuracoes) {
    const pessoaDe = await loadAll(
      tx,
      contribuintePorId,
      apuracoes.map(({ contribuinteId }) => contribuinteId),
    );
    return apuracoes.map((apuracao) => {
      const titular = pessoaDe(apuracao.contribuinteId);
      return {
        referencia: { rotulo: 'Cadastro econômico', valor: `inscrição ${apuracao.inscricao}${qual(apuracao)}` },
        local: descrever(apuracao),
        titular,
        entrega: titular.enderecos[0] ?? comoEndereco(apuracao.endereco),
        declarada: apuracao.especie !== 'estimativa',
      };
    });
  },
};

/** The books would still say that it is owed. */
export const recusarCancelamentoAvulso = cancelamentoPedido.handler((_act, { origemTipo }) => {
  if (origemTipo !== ORIGEM_APURACAO) return Promise.resolve();
  const saida = 'Cancele as notas, corrija a estimativa e retifique o mês, ou conceda a remissão do débito.';
  return Promise.reject(
    new Recusa('OPERACAO_RECUSADA', `Este ISS vem dos livros da empresa, e só muda com eles. ${saida}`, 'lancamentoId'),
  );
});
