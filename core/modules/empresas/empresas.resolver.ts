import { Args, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import {
  AlteracaoConnection,
  arg,
  historicoDe,
  optionalArg,
  PageArgs,
  paginate,
  query,
  resolved,
  SIGNED_IN,
  versionOf,
  type Context,
} from '../../platform/index.js';
import { Contribuinte, contribuintePorId } from '../contribuintes/index.js';
import { BeneficioFiscal, beneficiosPorEmpresa } from './beneficio-fiscal.entity.js';
import { Cnae, descreverCnae } from './atividades.js';
import { EmpresaConnection } from './do-contribuinte.resolver.js';
import { Empresa, empresaPorId, VER_EMPRESAS } from './empresa.entity.js';
import { Enquadramento, enquadramentoEm, enquadramentosPorEmpresa } from './enquadramento.entity.js';
import { Faturamento, faturamentosPorEmpresa } from './faturamento.entity.js';
import { COM_O_NOME, condicoesDe, FiltroDeEmpresas, OrdemDeEmpresas, ORDENS } from './filtro.js';
import { Socio, sociosPorEmpresa } from './socio.entity.js';

@Resolver(() => Empresa)
export class EmpresasResolver {
  @query(() => Empresa, VER_EMPRESAS, 'Uma inscrição do cadastro econômico.', { nullable: true })
  empresa(@Ctx() context: Context, @arg('id', () => ID, 'O identificador.') id: string) {
    return context.load(empresaPorId, id);
  }

  @query(() => EmpresaConnection, VER_EMPRESAS, 'As inscrições do cadastro econômico.')
  async empresas(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('filtro', () => FiltroDeEmpresas, 'Quais listar.') filtro?: FiltroDeEmpresas | null,
    @optionalArg('ordem', () => OrdemDeEmpresas, 'Pelo nome, se omitida.') ordem?: keyof typeof ORDENS | null,
  ) {
    const where = condicoesDe(filtro ?? {}, (await context.tx()).hoje);
    return paginate(context, page, { from: COM_O_NOME, where, order: ORDENS[ordem ?? 'NOME'] });
  }

  @resolved(() => [Cnae], 'As suas subclasses da CNAE, com a descrição. A primeira é a principal.')
  atividades(@Root() { cnaes }: Empresa) {
    return cnaes.flatMap((codigo) => descreverCnae(codigo) ?? []);
  }

  @resolved(() => Contribuinte, 'Quem faz a sua contabilidade. Isto não dá acesso pelo portal.', { nullable: true })
  contador(@Root() { contadorId }: Empresa, @Ctx() context: Context) {
    return contadorId && context.load(contribuintePorId, contadorId);
  }

  @resolved(() => [Socio], 'Os sócios que teve ou tem, pela data de entrada.')
  socios(@Root() { id }: Empresa, @Ctx() context: Context) {
    return context.load(sociosPorEmpresa, id);
  }

  @resolved(() => [Faturamento], 'O que declarou de cada mês, do mais antigo ao mais novo.')
  faturamentos(@Root() { id }: Empresa, @Ctx() context: Context) {
    return context.load(faturamentosPorEmpresa, id);
  }

  @resolved(() => Int, 'Quantas alterações já teve. Informe-a ao alterar.', { access: SIGNED_IN })
  versao(@Root() { id }: Empresa, @Ctx() context: Context) {
    return context.load(versionOf, id);
  }

  @resolved(() => AlteracaoConnection, 'Quem mudou o quê, da alteração mais nova para a mais antiga.', {
    access: SIGNED_IN,
  })
  historico(@Root() { id }: Empresa, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return historicoDe(context, page, id, 'empresa');
  }

  @resolved(() => Contribuinte, 'De quem é.')
  contribuinte(@Root() { contribuinteId }: Empresa, @Ctx() context: Context) {
    return context.load(contribuintePorId, contribuinteId);
  }

  @resolved(() => [Enquadramento], 'Os seus regimes, do mais antigo ao mais novo.')
  enquadramentos(@Root() { id }: Empresa, @Ctx() context: Context) {
    return context.load(enquadramentosPorEmpresa, id);
  }

  @resolved(() => Enquadramento, 'O regime de hoje. Nulo se nunca teve outro que o normal.', { nullable: true })
  async enquadramento(@Root() { id }: Empresa, @Ctx() context: Context) {
    return enquadramentoEm(await context.load(enquadramentosPorEmpresa, id), (await context.tx()).hoje);
  }

  @resolved(() => [BeneficioFiscal], 'Os benefícios que teve ou tem.')
  beneficios(@Root() { id }: Empresa, @Ctx() context: Context) {
    return context.load(beneficiosPorEmpresa, id);
  }
}
