import { openFields, openType, sql, type Sql } from '../../platform/index.js';
import { CONSULTAR_CADASTRO, Contribuinte } from '../contribuintes/index.js';
import { BeneficioFiscal } from './beneficio-fiscal.entity.js';
import { Empresa } from './empresa.entity.js';
import { Enquadramento } from './enquadramento.entity.js';

/** For the rows `t` that belong to an inscrição. */
export const daSuaEmpresa = (ids: Sql): Sql =>
  sql`t.empresa_id = any(array(select id from empresa where contribuinte_id = any(${ids})))`;

export const acessoDoContribuinte = [
  openType(Empresa, {
    table: 'empresa',
    power: CONSULTAR_CADASTRO,
    where: (ids) => sql`t.contribuinte_id = any(${ids})`,
    fields: `id inscricao tipo situacao nomeFantasia abertura encerramento endereco email telefone cnaes servicos
      autorizadaDesde contribuinte enquadramento enquadramentos beneficios`,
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
  openFields(Contribuinte, 'empresas', CONSULTAR_CADASTRO),
  openFields('Query', 'empresa'),
];
