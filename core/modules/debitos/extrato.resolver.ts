import { Ctx, Resolver, Root } from 'type-graphql';
import type { Data } from '../../kernel/index.js';
import { DataScalar, optionalArg, resolved, type Batch, type Context } from '../../platform/index.js';
import { Contribuinte } from '../contribuintes/index.js';
import { Imovel } from '../imoveis/index.js';
import { calcularExtratos, type SujeitoDoExtrato } from './calcular-extrato.js';
import { VER_DEBITOS } from './debito.js';
import { Extrato } from './extrato.js';

const EM = 'O dia do pagamento; hoje, se omitido. Um dia passado mostra o razão como estava ao fim dele.';

function extratoDe(context: Context, sujeito: SujeitoDoExtrato, id: string, em?: Data | null) {
  const extratos: Batch<string, Extrato | Error> = (tx, ids) => calcularExtratos(tx, sujeito, ids, em ?? undefined);
  return context.load(extratos, id, `extrato de ${sujeito} em ${em ?? 'hoje'}`);
}

@Resolver(() => Contribuinte)
export class ExtratoDoContribuinteResolver {
  @resolved(() => Extrato, 'Os débitos em aberto pelos quais responde, atualizados.', { access: VER_DEBITOS })
  extrato(
    @Root() { id }: Contribuinte,
    @Ctx() context: Context,
    @optionalArg('em', () => DataScalar, EM) em?: Data | null,
  ) {
    return extratoDe(context, 'contribuinte', id, em);
  }
}

@Resolver(() => Imovel)
export class ExtratoDoImovelResolver {
  @resolved(() => Extrato, 'Os seus débitos em aberto, de todos os donos, atualizados.', { access: VER_DEBITOS })
  extrato(@Root() { id }: Imovel, @Ctx() context: Context, @optionalArg('em', () => DataScalar, EM) em?: Data | null) {
    return extratoDe(context, 'imovel', id, em);
  }
}
