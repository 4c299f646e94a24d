import { STAFF, type Module } from '../../platform/index.js';
import { importacoes } from '../planilhas/index.js';
import { acessoDoContribuinte } from './acesso-do-contribuinte.js';
import { AtividadesDaEmpresaResolver } from './atividades.resolver.js';
import { BeneficioFiscal } from './beneficio-fiscal.entity.js';
import { buscaDeEmpresas } from './busca.js';
import { CadastroResolver } from './cadastro.resolver.js';
import { dadosPessoais } from './dados-pessoais.js';
import { EmpresasDoContribuinteResolver } from './do-contribuinte.resolver.js';
import { ALTERAR_EMPRESAS, Empresa, ENQUADRAR_EMPRESAS, VER_EMPRESAS } from './empresa.entity.js';
import { empresasMigration } from './empresas.migration.js';
import { EmpresasResolver } from './empresas.resolver.js';
import { Enquadramento } from './enquadramento.entity.js';
import { Faturamento } from './faturamento.entity.js';
import { ImportacaoDeEmpresasResolver } from './importacao.resolver.js';
import { importarEmpresas } from './importar-empresas.job.js';
import { ListaDeServicosResolver } from './lista-de-servicos.resolver.js';
import { Socio } from './socio.entity.js';
import { SociosResolver } from './socios.resolver.js';
import { TributacaoDaEmpresaResolver } from './tributacao.resolver.js';
import { naUnificacao } from './unificacao.js';
import { historico, vocabulario } from './vocabulario.js';

export {
  empresaIdentificada,
  empresasPorDocumento,
  escolherInscricao,
  semMascaraNemZeros,
  type EmpresaIdentificada,
} from './achar-empresa.js';
export { CUIDAR_DA_EMPRESA, daSuaEmpresa } from './acesso-do-contribuinte.js';
export { beneficiosEm, beneficiosPorEmpresa, TipoDeBeneficioFiscalEnum } from './beneficio-fiscal.entity.js';
export {
  ALTERAR_EMPRESAS,
  ehEstabelecida,
  Empresa,
  empresaPorId,
  ServicoDaEmpresa,
  ServicoDaEmpresaInput,
  TipoDeEmpresaEnum,
  VER_EMPRESAS,
} from './empresa.entity.js';
export { EmpresaConnection } from './do-contribuinte.resolver.js';
export {
  COM_O_NOME,
  comOTexto,
  condicoesDe as condicoesDeEmpresas,
  FiltroDeEmpresas,
  ORDENS as ORDENS_DE_EMPRESAS,
} from './filtro.js';
export { comoEndereco, EnderecoFiscal } from './endereco-fiscal.js';
export {
  enquadramentoEm,
  enquadramentosPorEmpresa,
  NOMES_DOS_REGIMES,
  RegimeEnum,
  type Enquadramento,
} from './enquadramento.entity.js';
export { faturamentosPorEmpresa } from './faturamento.entity.js';
export { inscrever, inscricaoDeOficio } from './inscrever.js';
export { Cnae, descreverCnae, lerItem } from './atividades.js';
export { concederBeneficio } from './beneficios.js';
export { conferirEmpresa, temEnderecoCompleto, type DadosInformados } from './conferir-empresa.js';
export { declararFaturamento } from './declarar-faturamento.js';
export { conferirRegime, enquadrar } from './enquadrar.js';
export { DadosDoEstabelecimento, DaEmpresa } from './entradas.js';
export { importarEmpresas } from './importar-empresas.job.js';
export { autorizarNfse, baixarEmpresa } from './mudar-situacao.js';
export { abrirEmpresa, alterarEmpresa, MAIOR_NOME, nomearTitular } from './salvar-empresa.js';
export { definirSocios } from './socios.js';
export { camposDoEstabelecimento, inscricaoDaEmpresa } from './vocabulario.js';

/** The cadastro econômico. */
export const empresas: Module = {
  title: 'Cadastro econômico',
  migrations: [empresasMigration],
  entities: [Empresa, Enquadramento, BeneficioFiscal, Faturamento, Socio],
  resolvers: [
    EmpresasResolver,
    CadastroResolver,
    TributacaoDaEmpresaResolver,
    SociosResolver,
    AtividadesDaEmpresaResolver,
    EmpresasDoContribuinteResolver,
    ListaDeServicosResolver,
    ImportacaoDeEmpresasResolver,
  ],
  jobs: [importarEmpresas],
  openings: acessoDoContribuinte,
  personalData: dadosPessoais,
  searches: [buscaDeEmpresas],
  registrations: [...naUnificacao, importacoes.add(importarEmpresas)],
  vocabulary: vocabulario,
  history: historico,
  permissions: [
    { codigo: VER_EMPRESAS, descricao: 'Ver o cadastro econômico', papeis: STAFF },
    {
      codigo: ALTERAR_EMPRESAS,
      descricao: 'Abrir, alterar e baixar inscrições, e autorizá-las a emitir notas',
      papeis: ['fiscal', 'atendente'],
    },
    { codigo: ENQUADRAR_EMPRESAS, descricao: 'Definir o regime e os benefícios de uma empresa', papeis: ['fiscal'] },
    { codigo: importarEmpresas.permissao, descricao: 'Importar o cadastro econômico', papeis: ['fiscal'] },
  ],
};
