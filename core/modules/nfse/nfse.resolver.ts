import { Args, Ctx, ID, Resolver, Root } from 'type-graphql';
import {
  arg,
  DataScalar,
  NEWEST_FIRST,
  paginate,
  query,
  resolved,
  sql,
  under,
  type Context,
} from '../../platform/index.js';
import { Empresa, empresaPorId } from '../empresas/index.js';
import { lerMemoria, MemoriaDeCalculo } from '../lancamentos/index.js';
import { fimDoPrazo, instantesDosAtos } from './cancelar-nota.js';
import { Dps, ParteDaNota } from './dps.js';
import { EventoDeNfse, eventosPorNota } from './evento.js';
import { NfseConnection, NfsesArgs, notasDoFiltro, SituacaoDaNotaEnum, type SituacaoDaNota } from './filtro.js';
import { Nfse, nfsePorId, substitutaDe, teorDe, VER_NOTAS } from './nfse.js';
import { Tributacao } from './tributacao.js';

@Resolver(() => Nfse)
export class NfseResolver {
  @query(() => Nfse, VER_NOTAS, 'Uma nota.', { nullable: true })
  nfse(@Ctx() context: Context, @arg('id', () => ID, 'O identificador.') id: string) {
    return context.load(nfsePorId, id);
  }

  @query(() => NfseConnection, VER_NOTAS, 'As notas dos livros, das últimas a entrar para as primeiras.')
  nfses(@Ctx() context: Context, @Args(() => NfsesArgs) args: NfsesArgs) {
    const where = [notasDoFiltro(context.session, args.filtro)];
    return paginate(context, args, { from: sql`nfse t`, where, order: NEWEST_FIRST });
  }

  @resolved(() => String, 'O número. O das emitidas aqui é sequencial, por CPF ou CNPJ do prestador.')
  numero(@Root() { numero }: Nfse) {
    return String(numero);
  }

  @resolved(() => SituacaoDaNotaEnum, 'Se ainda vale.')
  async situacao(@Root() { id, cancelamentoId }: Nfse, @Ctx() context: Context): Promise<SituacaoDaNota> {
    if (!cancelamentoId) return 'normal';
    return (await context.load(substitutaDe, id)) ? 'substituida' : 'cancelada';
  }

  @resolved(() => ParteDaNota, 'O prestador, como era na emissão.')
  prestador(@Root() nota: Nfse) {
    return teorDe(nota).prestador;
  }

  @resolved(() => Dps, 'O que foi declarado.')
  dps(@Root() nota: Nfse) {
    return teorDe(nota).dps;
  }

  @resolved(() => Tributacao, 'O que a lei fez disso.')
  tributacao(@Root() nota: Nfse) {
    return teorDe(nota).tributacao;
  }

  @resolved(() => MemoriaDeCalculo, 'Como o ISS foi calculado. Nula se as contas são de outro sistema.', {
    nullable: true,
  })
  memoria(@Root() { memoria }: Nfse, @Ctx() context: Context) {
    return memoria && lerMemoria(context, memoria);
  }

  @resolved(() => Empresa, 'A inscrição do prestador, se ele tem uma.', { nullable: true })
  empresa(@Root() { empresaId }: Nfse, @Ctx() context: Context) {
    return empresaId && context.load(empresaPorId, empresaId);
  }

  @resolved(() => Nfse, 'A nota que esta substitui.', { nullable: true })
  substitui(@Root() { substituiId }: Nfse, @Ctx() context: Context) {
    return substituiId && context.load(nfsePorId, substituiId);
  }

  @resolved(() => Nfse, 'A nota que substituiu esta.', { nullable: true })
  substituta(@Root() { id }: Nfse, @Ctx() context: Context) {
    return context.load(substitutaDe, id);
  }

  @resolved(() => [EventoDeNfse], 'O que lhe aconteceu, em ordem.')
  eventos(@Root() { id }: Nfse, @Ctx() context: Context) {
    return context.load(eventosPorNota, id);
  }

  @resolved(() => DataScalar, 'O último dia em que o prestador a cancela sozinho. Nulo se nunca pôde.', {
    nullable: true,
  })
  async cancelavelAte(@Root() nota: Nfse, @Ctx() context: Context) {
    return nota.origem === 'municipal' ? fimDoPrazo(await context.tx(), nota, 'diasParaCancelar') : null;
  }

  @resolved(() => DataScalar, 'O último dia em que o prestador a substitui sozinho. Nulo se nunca pôde.', {
    nullable: true,
  })
  async substituivelAte(@Root() nota: Nfse, @Ctx() context: Context) {
    return nota.origem === 'municipal' ? fimDoPrazo(await context.tx(), nota, 'diasParaSubstituir') : null;
  }

  @resolved(() => DataScalar, 'O último dia em que o tomador pode contestá-la.')
  async contestavelAte(@Root() nota: Nfse, @Ctx() context: Context) {
    return fimDoPrazo(await context.tx(), nota, 'diasParaContestar', (id) => context.load(instantesDosAtos, id));
  }
}

@Resolver(() => Empresa)
export class NotasDaEmpresaResolver {
  @resolved(() => NfseConnection, 'As notas dos serviços que prestou, das últimas para as primeiras.')
  nfses(@Root() { id }: Empresa, @Ctx() context: Context, @Args(() => NfsesArgs) args: NfsesArgs) {
    const where = [notasDoFiltro(context.session, args.filtro)];
    return paginate(context, args, { from: sql`nfse t`, scope: under('empresaId', id), where, order: NEWEST_FIRST });
  }
}
