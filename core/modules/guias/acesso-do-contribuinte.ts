import { openFields, openOperation, openType, sql, type Power } from '../../platform/index.js';
import { Contribuinte } from '../contribuintes/index.js';
import { CONSULTAR_DEBITOS, Debito } from '../debitos/index.js';
import { Imovel } from '../imoveis/index.js';
import { Lancamento } from '../lancamentos/index.js';
import { Carne } from './carne.js';
import { Guia } from './guia.js';

export const PEDIR_GUIAS: Power = {
  codigo: 'guias',
  descricao: 'Emitir guias para pagamento',
  requires: CONSULTAR_DEBITOS,
};

// Co-owners share their debts, but a guia or a carnê shows a name, a CPF and an address, and is its addressee's alone.
export const acessoDoContribuinte = [
  openType(Guia, {
    table: 'guia',
    power: CONSULTAR_DEBITOS,
    where: (ids) => sql`t.contribuinte_id = any(${ids})`,
    fields: `id numero tipo parcela valor vencimento emitidaEm avisos exemplo situacao codigoBarras linhaDigitavel pix
      linhas debitos contribuinte imovel carne pdf`,
  }),
  openType(Carne, {
    table: 'carne',
    power: CONSULTAR_DEBITOS,
    where: (ids) => sql`t.id = any(array(select carne_id from guia where contribuinte_id = any(${ids})))`,
    fields: 'id emitidoEm guias lancamento pdf',
  }),
  openFields(Debito, 'guias'),
  openFields(Lancamento, 'carne'),
  openFields(Contribuinte, 'guias', CONSULTAR_DEBITOS),
  openFields(Imovel, 'guias', CONSULTAR_DEBITOS),
  openFields('Query', 'guia guias'),
  openOperation('Mutation.emitirGuia', PEDIR_GUIAS, {
    debitoIds: Debito,
    contribuinteId: Contribuinte,
    vencimento: true,
    chaveIdempotencia: true,
  }),
  openOperation('Mutation.emitirSegundaVia', PEDIR_GUIAS, { guiaId: Guia, vencimento: true, chaveIdempotencia: true }),
  openOperation('Mutation.emitirCotaUnica', PEDIR_GUIAS, {
    lancamentoId: Lancamento,
    contribuinteId: Contribuinte,
    chaveIdempotencia: true,
  }),
];
