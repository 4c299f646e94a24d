import { Ctx, Resolver, Root } from 'type-graphql';
import { compararParaPessoas } from '../../kernel/index.js';
import { optionalArg, query, resolved, Setor, sql, type Context } from '../../platform/index.js';
import { VER_PROCESSOS } from './permissoes.js';
import { estaApto, lerServidores, Servidor, setorPorId } from './servidores.js';

@Resolver(() => Servidor)
export class ServidoresResolver {
  @query(() => [Servidor], VER_PROCESSOS, 'Quem pode receber processos, por nome.')
  async servidores(
    @Ctx() context: Context,
    @optionalArg('permissao', () => String, 'Só quem tem também esta permissão.') permissao?: string | null,
  ) {
    const aptos = await lerServidores(await context.tx(), estaApto(permissao));
    return aptos.sort((um, outro) => compararParaPessoas(um.nome, outro.nome));
  }

  @query(() => [Setor], VER_PROCESSOS, 'Os setores a que um processo pode ir, por nome.')
  async setoresDeTramitacao(@Ctx() context: Context) {
    return (await context.tx()).query(sql`select * from setor order by nome`);
  }

  @resolved(() => Setor, 'Onde trabalha.', { nullable: true })
  setor(@Root() { setorId }: Servidor, @Ctx() context: Context) {
    return setorId && context.load(setorPorId, setorId);
  }
}
