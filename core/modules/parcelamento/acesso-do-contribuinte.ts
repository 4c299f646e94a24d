import { openFields, openOperation, openType, sql, type Power } from '../../platform/index.js';
import { Contribuinte } from '../contribuintes/index.js';
import { CONSULTAR_DEBITOS, Debito } from '../debitos/index.js';
import { Guia, PEDIR_GUIAS } from '../guias/index.js';
import { Parcelamento } from './parcelamento.js';
import { ProgramaDeParcelamento } from './programas.resolver.js';

/** In no ready-made profile: whoever agrees confesses the debt. */
const PARCELAR: Power = { codigo: 'parcelar', descricao: 'Confessar e parcelar débitos', requires: PEDIR_GUIAS };

const O_ACORDO = { parcelamentoId: Parcelamento, chaveIdempotencia: true } as const;

// A co-owner sees that a debt is in an agreement, but the agreement is its signer's alone.
export const acessoDoContribuinte = [
  openType(Parcelamento, {
    table: 'parcelamento',
    power: CONSULTAR_DEBITOS,
    where: (ids) => sql`t.contribuinte_id = any(${ids})`,
    fields: `id numero situacao firmadoEm canal aceitoPor consolidado desconto juros total pago saldo exemplo proximoVencimento
      prazoDoAviso quitadoEm rescindidoEm causaDaRescisao motivoDaRescisao revisaoPendente prestacoes debitos nomeDoPrograma
      fundamento condicoes contribuinte substitui substituto documentos guias pdf`,
  }),
  openType(ProgramaDeParcelamento, {
    table: 'programa_de_parcelamento',
    where: () => sql`(t.programa ->> 'noPortal')::boolean`,
    fields: 'id nome fundamento inicio fim aberto',
  }),
  openFields(Contribuinte, 'parcelamentos debitosAParcelar simulacaoDeParcelamento', CONSULTAR_DEBITOS),
  openFields(Debito, 'parcelamentos'),
  openFields(Guia, 'parcelamento'),
  openFields('Query', 'parcelamento parcelamentos programasDeParcelamento'),
  openOperation('Mutation.parcelar', PARCELAR, {
    contribuinteId: Contribuinte,
    programaId: ProgramaDeParcelamento,
    debitoIds: Debito,
    substituiId: Parcelamento,
    prestacoes: true,
    entrada: true,
    primeiroVencimento: true,
    total: true,
    aceite: true,
    chaveIdempotencia: true,
  }),
  openOperation('Mutation.emitirGuiaDoParcelamento', PEDIR_GUIAS, { ...O_ACORDO, prestacoes: true, vencimento: true }),
  openOperation('Mutation.atualizarCarneDoParcelamento', PEDIR_GUIAS, O_ACORDO),
];
