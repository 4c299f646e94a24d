import { openFields, openType, openOperation, sql, type Power, type Sql } from '../../platform/index.js';
import { CONSULTAR_CADASTRO, Contribuinte } from '../contribuintes/index.js';
import { BeneficioFiscal } from './beneficio-fiscal.entity.js';
import { Empresa } from './empresa.entity.js';
import { Enquadramento } from './enquadramento.entity.js';
import { Faturamento } from './faturamento.entity.js';

export const CUIDAR_DA_EMPRESA: Power = {
  codigo: 'empresas',
  descricao: 'Declarar o faturamento e pedir autorização para emitir notas',
  requires: CONSULTAR_CADASTRO,
};

/** For the rows `t` that belong to an inscrição. */
export const daSuaEmpresa = (ids: Sql): Sql =>
  sql`t.empresa_id = any(array(select id from empresa where contribuinte_id = any(${ids})))`;

export const acessoDoContribuinte = [
  openType(Empresa, {
    table: 'empresa',
    power: CONSULTAR_CADASTRO,
    where: (ids) => sql`t.contribuinte_id = any(${ids})`,
    fields: `id inscricao tipo situacao nomeFantasia abertura encerramento endereco email telefone cnaes servicos
      atividades autorizadaDesde contribuinte enquadramento enquadramentos beneficios`,
  }),
  openType(Enquadramento, {
    table: 'enquadramento',
    power: CONSULTAR_CADASTRO,
    where: daSuaEmpresa,
    fields: 'id inicio regime anexo acimaDoSublimite baseEstimada categoria profissionais substituto',
  }),
  openType(BeneficioFiscal, {
    table: 'beneficio_fiscal',
    power: CONSULTAR_CADASTRO,
    where: daSuaEmpresa,
    fields: 'id tipo item percentual inicio fim fundamento processo',
  }),
  openType(Faturamento, {
    table: 'faturamento',
    power: CUIDAR_DA_EMPRESA,
    where: daSuaEmpresa,
    fields: 'id mes receita folha',
  }),
  openFields(Empresa, 'faturamentos', CUIDAR_DA_EMPRESA),
  openOperation('Mutation.declararFaturamento', CUIDAR_DA_EMPRESA, { empresaId: Empresa, meses: true }),
  openFields(Contribuinte, 'empresas', CONSULTAR_CADASTRO),
  openFields('Query', 'empresa empresas'),
];
