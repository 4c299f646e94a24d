import { personalData, sql } from '../../platform/index.js';
import { idsDoContribuinte, pertences } from '../contribuintes/index.js';
import { cdasDoContribuinte } from './cdas/busca.js';
import type { Cda } from './cdas/cda.js';
import type { Corresponsavel } from './cdas/corresponsaveis.js';
import type { InscricaoEmDivida } from './inscricoes/inscricao.js';
import { VER_DIVIDA_ATIVA } from './permissoes.js';

const pessoasDe = (registros: readonly { contribuinteId: string }[]) =>
  registros.map(({ contribuinteId }) => contribuinteId);

export const dadosPessoais = [
  personalData<InscricaoEmDivida>({
    type: 'InscricaoEmDivida',
    kind: 'debitos',
    whose: (inscricoes) => pessoasDe(inscricoes.flatMap(({ teor }) => teor.devedores)),
  }),
  personalData<Cda>({
    type: 'Cda',
    kind: 'debitos',
    whose: (cdas) => pessoasDe(cdas.flatMap(({ devedores }) => devedores)),
  }),
  personalData<Corresponsavel>({ type: 'Corresponsavel', kind: 'debitos', whose: pessoasDe }),
];

export const naUnificacao = [
  pertences.add({
    rotulo: 'Inscrições em dívida ativa',
    permissao: VER_DIVIDA_ATIVA,
    de: (tx, id) =>
      tx.count(sql`inscricao_em_divida where contribuinte_id in ${idsDoContribuinte(id)} and estornada_em is null`),
  }),
  pertences.add({
    rotulo: 'CDAs',
    permissao: VER_DIVIDA_ATIVA,
    de: (tx, id) => tx.count(sql`cda t where ${cdasDoContribuinte(id)} and cancelada_em is null`),
  }),
];
