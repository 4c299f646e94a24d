import { personalData, STAFF, type Module } from '../../platform/index.js';
import { acessoDoContribuinte } from './acesso-do-contribuinte.js';
import { BeneficioFiscal } from './beneficio-fiscal.entity.js';
import { EmpresasDoContribuinteResolver } from './do-contribuinte.resolver.js';
import { ALTERAR_EMPRESAS, Empresa, VER_EMPRESAS } from './empresa.entity.js';
import { empresasMigration } from './empresas.migration.js';
import { EmpresasResolver } from './empresas.resolver.js';
import { Enquadramento } from './enquadramento.entity.js';
import { Faturamento } from './faturamento.entity.js';
import { ListaDeServicosResolver } from './lista-de-servicos.resolver.js';

export {
  empresaIdentificada,
  empresasPorDocumento,
  escolherInscricao,
  semMascaraNemZeros,
  type EmpresaIdentificada,
} from './achar-empresa.js';
export { daSuaEmpresa } from './acesso-do-contribuinte.js';
export { beneficiosPorEmpresa, TipoDeBeneficioFiscalEnum } from './beneficio-fiscal.entity.js';
export { Empresa, empresaPorId, VER_EMPRESAS } from './empresa.entity.js';
export { comoEndereco, EnderecoFiscal } from './endereco-fiscal.js';
export { enquadramentoEm, enquadramentosPorEmpresa, RegimeEnum, type Enquadramento } from './enquadramento.entity.js';
export { faturamentosPorEmpresa } from './faturamento.entity.js';
export { inscrever, inscricaoDeOficio } from './inscrever.js';

/** The cadastro econômico. */
export const empresas: Module = {
  title: 'Cadastro econômico',
  migrations: [empresasMigration],
  entities: [Empresa, Enquadramento, BeneficioFiscal, Faturamento],
  resolvers: [EmpresasResolver, EmpresasDoContribuinteResolver, ListaDeServicosResolver],
  openings: acessoDoContribuinte,
  personalData: [
    personalData<Empresa>({
      type: 'Empresa',
      kind: 'cadastro',
      whose: (lidas) => lidas.map(({ contribuinteId }) => contribuinteId),
    }),
  ],
  permissions: [
    { codigo: VER_EMPRESAS, descricao: 'Ver o cadastro econômico', papeis: STAFF },
    { codigo: ALTERAR_EMPRESAS, descricao: 'Abrir, alterar e baixar inscrições', papeis: ['fiscal', 'atendente'] },
  ],
};
