import { Resolver, Root } from 'type-graphql';
import type { Decimal } from '../../kernel/index.js';
import { aliquotasAlteradas, RECEITA_DO_ISS_PROPRIO } from '../../legislacao/index.js';
import { DecimalScalar, field, INHERITED, output, resolved } from '../../platform/index.js';
import { compararTributos } from './aumento.js';
import { EfeitoDoParametro } from './efeito.resolver.js';

// The ISS is compared on the list of services, so it needs no register and no module above this one.

export const procurarAumentoDoIss = compararTributos.handler((_tx, { mudanca, semAumento, receitasMaiores }) => {
  const alteradas = aliquotasAlteradas({ antes: semAumento, depois: mudanca.depois }, mudanca.nova.inicio);
  if (alteradas.some(({ antes, depois }) => depois.maiorQue(antes))) receitasMaiores.add(RECEITA_DO_ISS_PROPRIO);
  return Promise.resolve();
});

@output('Um subitem da lista de serviços cuja alíquota muda.', INHERITED)
class AliquotaAlterada {
  @field(() => String, 'O subitem, como `07.02`.')
  item!: string;

  @field(() => String, 'O texto da LC 116/2003.')
  descricao!: string;

  @field(() => DecimalScalar, 'Sem a mudança, em pontos.')
  antes!: Decimal;

  @field(() => DecimalScalar, 'Com a mudança.')
  depois!: Decimal;
}

@Resolver(() => EfeitoDoParametro)
export class EfeitoNoIssResolver {
  @resolved(() => [AliquotaAlterada], 'As alíquotas do ISS que mudam no primeiro dia do valor.')
  iss(@Root() { mudanca }: EfeitoDoParametro) {
    return aliquotasAlteradas(mudanca, mudanca.nova.inicio);
  }
}
