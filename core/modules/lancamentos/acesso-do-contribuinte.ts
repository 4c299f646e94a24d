import { openFields, openType, sql } from '../../platform/index.js';
import { Contribuinte } from '../contribuintes/index.js';
import { CONSULTAR_DEBITOS, Debito, lancamentosDe } from '../debitos/index.js';
import { Imovel } from '../imoveis/index.js';
import { Lancamento } from './lancamento.js';
import { Notificacao } from './notificacoes.js';

export const acessoDoContribuinte = [
  openType(Lancamento, {
    table: 'lancamento',
    power: CONSULTAR_DEBITOS,
    where: (ids) => sql`t.id = any(${lancamentosDe(ids)})`,
    fields: `id tributo exercicio fatoGerador baseDeCalculo imposto taxas total cotaUnica beneficio exemplo emVigor
      memoria debitos imovel notificacao substitui descricao explicacao cotaUnicaAte`,
  }),
  openType(Notificacao, {
    table: 'notificacao',
    power: CONSULTAR_DEBITOS,
    where: (ids) => sql`t.lancamento_id = any(${lancamentosDe(ids)})`,
    fields: 'meio data',
  }),
  openFields(Debito, 'lancamento'),
  openFields(Contribuinte, 'lancamentos', CONSULTAR_DEBITOS),
  openFields(Imovel, 'lancamentos', CONSULTAR_DEBITOS),
  openFields('Query', 'lancamento lancamentos'),
];
