import { Ctx, ID, Resolver, Root } from 'type-graphql';
import { arg, query, resolved, type Context } from '../../platform/index.js';
import { Contribuinte, contribuintePorId } from '../contribuintes/index.js';
import { BeneficioFiscal, beneficiosPorEmpresa } from './beneficio-fiscal.entity.js';
import { Empresa, empresaPorId, VER_EMPRESAS } from './empresa.entity.js';
import { Enquadramento, enquadramentoEm, enquadramentosPorEmpresa } from './enquadramento.entity.js';

@Resolver(() => Empresa)
export class EmpresasResolver {
  @query(() => Empresa, VER_EMPRESAS, 'Uma inscrição do cadastro econômico.', { nullable: true })
  empresa(@Ctx() context: Context, @arg('id', () => ID, 'O identificador.') id: string) {
    return context.load(empresaPorId, id);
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
