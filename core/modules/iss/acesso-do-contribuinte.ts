import { openFields, openOperation, openType, type Power } from '../../platform/index.js';
import { daSuaEmpresa, Empresa } from '../empresas/index.js';
import { PEDIR_GUIAS } from '../guias/index.js';
import { CONSULTAR_NOTAS, Nfse } from '../nfse/index.js';
import { Apuracao } from './apuracao.js';

export const DECLARAR: Power = {
  codigo: 'declaracoes',
  descricao: 'Declarar serviços, encerrar e retificar o mês do ISS, e emitir as suas guias',
  requires: PEDIR_GUIAS,
};

const DO_MES = { empresaId: Empresa, mes: true, chaveIdempotencia: true } as const;

export const acessoDoContribuinte = [
  openType(Apuracao, {
    table: 'apuracao',
    power: DECLARAR,
    where: daSuaEmpresa,
    fields: 'id mes numero especie aRever debito suspensa',
  }),
  openFields(Empresa, 'declaracao declaracoes', DECLARAR),
  openFields(Empresa, 'notasComIss', CONSULTAR_NOTAS),
  // Each is null for the other parties to the note.
  openFields(Nfse, 'devedora apuracao'),
  openFields('Query', 'empresasDoMes'),
  openOperation('Mutation.encerrarDeclaracao', DECLARAR, { ...DO_MES, semMovimento: true }),
  openOperation('Mutation.retificarDeclaracao', DECLARAR, { ...DO_MES, motivo: true }),
  openOperation('Mutation.emitirGuiaDoIss', DECLARAR, {
    empresaId: Empresa,
    nfseIds: Nfse,
    meses: true,
    vencimento: true,
    chaveIdempotencia: true,
  }),
];
